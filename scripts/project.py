from loopeq.algebra.modular.counter import RankCounter
from loopeq.pipeline.job import Job, run
from loopeq.storage.echelon_tables import StoredEchelons
from loopeq.storage.loop_tables import Families
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write rank(A) − rank(A without the kept columns), for each pair of lengths."""
    families, echelons = Families(job.inputs("loops")), StoredEchelons(job.input[-1])
    counter, records = RankCounter(**job.params["field"], threads=job.threads), []
    for length, source in job.params["pairs"]:
        kept = families.members(job.params["family"], length)[: echelons.widths[source]]
        count = counter.projected_rank(echelons.images(source), kept, f"{length} from {source}")
        records.append({"length": length, "source": source, "equations": count})
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
