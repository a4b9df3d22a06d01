from loopeq.figures.drawing import draw_gallery
from loopeq.lattice.sets import LoopSet
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Draw the shortest loops, each under the number of axes that it uses."""
    sections = {}
    for dimension, length in job.params["lengths"]:
        loops = LoopSet.up_to(dimension, length).words
        own = [loop for loop in loops if len(set(loop.lower())) == dimension]
        sections[f"{dimension}D: the {len(own)} loops up to length {length}"] = own
    draw_gallery(sections, job.output)


if __name__ == "__main__":
    run(main)
