#!/bin/bash
# Runs one shard of a study in each task of a Slurm job array. Its arguments are those of `outplant study`:
#
#   sbatch --array=1-8 study.sbatch subsets scenario.toml --runs 500000 --out results/subsets
#   outplant study merge results/subsets --out results/subsets
#
# A task that is cut short resumes when it runs again. To rerun only some, say how many shards there are:
#
#   SHARDS=8 sbatch --array=3,5 study.sbatch subsets scenario.toml --runs 500000 --out results/subsets
#
# Set OUTPLANT to the command's path if it is not on the nodes' PATH. Flags given to sbatch override these:
#SBATCH --job-name=outplant
#SBATCH --cpus-per-task=4
#SBATCH --mem=4G
#SBATCH --time=04:00:00
#SBATCH --requeue
#SBATCH --output=outplant-%A-%a.log
set -euo pipefail

shard=${SLURM_ARRAY_TASK_ID:?submit this as an array: sbatch --array=1-N}
[[ $SLURM_ARRAY_TASK_MIN -gt 0 ]] || shard=$((shard + 1)) # Shards count from 1, and an array may count from 0.
exec "${OUTPLANT:-outplant}" study "$@" --shard "$shard/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --threads "${SLURM_CPUS_PER_TASK:-1}"
