#!/bin/sh
# Checks `lomaxc compare --slurm` and `lomaxc solve --slurm` on a real one-node Slurm. Run it as root on Debian or Ubuntu, after
#   apt-get install --no-install-recommends slurm-wlm iproute2
# It needs Go and glpsol. The cluster lives in a temporary folder and in a network
# namespace that has only loopback, so it touches no other Slurm and nothing outside can reach it.
set -eu

fail() {
	echo "FAIL: $*" >&2
	exit 1
}

if [ "${1:-}" != --inside ]; then
	[ "$(id -u)" = 0 ] || fail "run this as root"
	for program in go glpsol unshare ip munged slurmctld slurmd sbatch; do
		command -v "$program" >/dev/null || fail "$program is missing; see the top of this script"
	done
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	trap 'exit 130' INT TERM
	chmod 755 "$work" # munged wants its socket reachable
	(cd "$(dirname "$0")/.." && go build -o "$work/lomaxc" ./cmd/lomaxc)
	unshare --net --uts sh "$0" --inside "$work"
	exit
fi

cd "$2"
work=$PWD
[ "$(ip -o address | grep -cv ' lo ')" = 0 ] || fail "this network namespace has more than loopback"
hostname localhost
ip link set lo up
ip address add 127.0.0.2/8 dev lo # glibc resolves no name on a host that has only 127.0.0.1

unset SLURM_CLUSTERS SBATCH_CLUSTERS
export SLURM_CONF="$work/slurm.conf"
mkdir state spool
cat >"$SLURM_CONF" <<CONF
ClusterName=lomaxc
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
JobCompType=jobcomp/filetxt
JobCompLoc=$work/jobs.txt
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MaxArraySize=4
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=short Nodes=localhost Default=YES MaxTime=60 State=UP
CONF

# await WHAT COMMAND... waits up to two minutes for the command to succeed.
await() {
	what=$1
	shift
	for _ in $(seq 240); do
		if "$@" >/dev/null 2>&1; then return; fi
		sleep 0.5
	done
	tail -n 15 ./*.log >&2
	fail "gave up waiting for $what"
}
node_is_idle() { [ "$(sinfo -h -o %t)" = idle ]; }
queue_is_empty() { jobs=$(squeue -h) && [ -z "$jobs" ]; }

daemons=
ready=
stop() {
	if [ -n "$ready" ]; then
		scancel --partition=short || true
		(await "the jobs to end" queue_is_empty) || true
	fi
	for pid in $daemons; do
		kill "$pid" 2>/dev/null || true
		wait "$pid" || true
	done
}
trap stop EXIT
trap 'exit 130' INT TERM

(umask 077 && head -c 128 /dev/urandom >munge.key)
munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" \
	--pid-file="$work/munged.pid" --seed-file="$work/munge.seed" >munged.log 2>&1 &
daemons="$! $daemons"
await munged test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons="$! $daemons"
slurmd -D >slurmd.log 2>&1 &
daemons="$! $daemons"
await "the node" node_is_idle
ready=yes
echo "$(sinfo --version) is up"

for seed in 1 2 3; do
	./lomaxc generate random -n 8 -p 0.4 --seed $seed --budget 2 -o "g$seed.lomax" 2>/dev/null
done
study() { ./lomaxc compare g1.lomax g2.lomax g3.lomax --solvers glpk --methods mip,search --time-limit 30 "$@"; }
answers() { cut -d, -f1-9,17 "$1/runs.csv"; }

study --out whole >/dev/null 2>&1
out="it's a \$study 100%"
study --out "$out" --slurm --submit --shards 3 --slurm-option partition=short --slurm-option 'comment=two words #1'
squeue -h -o %k | grep -qx 'two words #1' || fail "an option did not reach Slurm"
await "the study" queue_is_empty
[ "$(grep -c JobState=COMPLETED jobs.txt)" = 4 ] || fail "not all four jobs completed: $(cat jobs.txt "$out"/slurm/*.out)"
[ "$(answers whole)" = "$(answers "$out")" ] || fail "the shards do not add up to the whole:
$(answers whole; answers "$out")"
grep -q '^search .* 3/3' "$out"/slurm/report-*.out || fail "the report job printed no summary"
echo "ok: three array tasks and the report job give the answers of a single process"

# Five shards do not fit this cluster's arrays of three. The set-up line fails if two tasks run at once.
if study --out unsplit --slurm --submit --shards 5 2>unsplit.txt; then
	fail "an array past MaxArraySize was accepted"
fi
study --out split --slurm --submit --shards 5 --array-limit 3 --throttle 1 \
	--slurm-setup "export PATH='$PATH'" --slurm-setup 'mkdir alone; sleep 1; rmdir alone; echo set up'
await "the split study" queue_is_empty
[ "$(answers whole)" = "$(answers split)" ] || fail "the arrays do not add up to the whole: $(cat split/slurm/*.out)"
[ "$(cat split/slurm/*.out | grep -c '^set up$')" = 6 ] || fail "not every job ran its set-up alone: $(cat split/slurm/*.out)"
echo "ok: two throttled arrays with a set-up line give the same answers"

# This solver hangs until the file "go" exists.
cat >gate.sh <<'GATE'
#!/bin/sh
touch started
while [ ! -e go ]; do sleep 0.2; done
exec glpsol --lp "$1" --output "$2"
GATE
chmod +x gate.sh
./lomaxc compare g1.lomax --solvers gate --solver-command 'gate=./gate.sh {model} {solution}' --time-limit 10m \
	--out cancelled --slurm --submit
await "the solver to start" test -e started
scancel --name=lomaxc-compare
await "the report job" queue_is_empty
grep -q UNFINISHED cancelled/report.html || fail "no report of the cancelled study"
grep -q ',interrupted,' cancelled/runs.csv || fail "the cancelled run is not marked: $(cat cancelled/runs.csv)"
touch go
sh cancelled/slurm/submit.sh
await "the second try" queue_is_empty
grep -q ',optimal,completed,' cancelled/runs.csv || fail "submitting again did not finish the study"
echo "ok: a cancelled array gets a report, and submitting again finishes it"

if study --out refused --slurm --submit --shards 3 --slurm-option partition=none 2>refused.txt; then
	fail "a job for a missing partition was accepted"
fi
grep -qi 'invalid partition' refused.txt || fail "sbatch's reason is missing: $(cat refused.txt)"
echo "ok: sbatch's refusal is passed on"

echo 'graph grid(rows = 7, cols = 7, max_capacity = 7, seed = 1) key by degree budget 7' >grid.lomax
prove() { ./lomaxc solve grid.lomax --top 3 "$@"; }
answer() { grep -v -e '^method' -e '^shards' -e '^note' -e ' s  best ' -e ' s  working' "$@"; }
prove >whole.txt 2>/dev/null
out="it's a \$proof"
prove --out "$out" --slurm --shards 5 --array-limit 3 --time-limit 10m
await "the proof" queue_is_empty
[ "$(cat "$out"/slurm/shard-*.out | grep -c '^note: shard ./5 is finished\|^status  *optimal')" = 5 ] ||
	fail "not every task did its shard: $(cat "$out"/slurm/*.out)"
[ "$(answer whole.txt)" = "$(answer "$out"/slurm/merge-*.out)" ] || fail "the merge differs from the whole: $(cat whole.txt "$out"/slurm/*.out)"
echo "ok: five shards in two arrays and the merge give the answer of a single process"

# scancel sends SIGTERM, on which a task saves its shard.
prove --out stopped --slurm --shards 2 --time-limit 10m
await "a shard to be saved" test -e stopped/shard-1-of-2.json
scancel --name=lomaxc-merge
scancel --name=lomaxc-solve
await "the tasks to end" queue_is_empty
grep -q 'not proven optimal; interrupted' stopped/slurm/shard-*_1.out || fail "a cancelled task gave no result: $(cat stopped/slurm/*.out)"
prove --out stopped --slurm --time-limit 10m
await "the second try" queue_is_empty
[ "$(answer whole.txt)" = "$(answer stopped/slurm/merge-*.out)" ] || fail "submitting again did not finish the proof: $(cat stopped/slurm/*.out)"
echo "ok: a cancelled proof is saved, and submitting again finishes it"
