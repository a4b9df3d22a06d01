from loopeq.pipeline.bound_jobs import bound_job
from loopeq.pipeline.job import run

if __name__ == "__main__":
    run(bound_job)
