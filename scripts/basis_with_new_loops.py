from basis import main

from loopeq.pipeline.job import run

if __name__ == "__main__":
    run(main)
