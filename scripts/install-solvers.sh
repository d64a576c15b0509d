#!/bin/sh
# Installs whichever solvers are missing, and does nothing, silently, when all are there.
#
#   install-solvers.sh                     HiGHS, CBC and GLPK
#   install-solvers.sh scip gurobi cplex   any of these as well; "all" stands for the three
#
# Programs come from apt, conda-forge or Homebrew, and the makers' Python packages from pip. All but those of apt and
# Homebrew go into .tools. Gurobi and CPLEX come with small free licences, under their makers' own terms.
set -eu

highs_version=1.15.1
scip_version=10.1.0
tools=$(cd "$(dirname "$0")/.." && pwd)/.tools
python=${LOMAXC_PYTHON:-python3}
PATH=$tools/bin:$PATH
export PYTHONPATH="$tools/python${PYTHONPATH:+:$PYTHONPATH}"

# shellcheck source=scripts/installers.sh
. "$(dirname "$0")/installers.sh"

# works PROGRAM ARGUMENT: whether a solver starts.
works() { "$1" "$2" >/dev/null 2>&1 </dev/null; }

# missing VARIABLE VALUE PROGRAM ARGUMENT: a solver that a variable names is never replaced.
missing() {
	if [ -n "$2" ]; then
		works "$2" "$4" || fail "$1 is $2, which does not start; correct it or unset it"
		return 1
	fi
	! works "$3" "$4"
}

# from_conda PROGRAM SPECIFICATION
from_conda() {
	conda_install "$tools/$1" "$2"
	mkdir -p "$tools/bin"
	ln -sf "../$1/bin/$1" "$tools/bin/$1"
	echo "To use it outside make: export PATH=\"$tools/bin:\$PATH\""
}

# system_program PROGRAM DEBIAN HOMEBREW CONDA
system_program() {
	if have apt-get; then
		apt_install "$2"
	elif have brew; then
		brew install "$3"
	elif has_conda; then
		from_conda "$1" "$4"
	else
		fail "none of apt, Homebrew and conda is here; install $3 with your package manager"
	fi
}

# package NAME VERSION
package() {
	"$python" -c "import $1" 2>/dev/null && return
	pip_install "$tools/python" "$1==$2"
	echo "To use it outside make: export PYTHONPATH=\"$tools/python\""
}

extras=
for name; do
	case $name in
	all) extras="scip gurobi cplex" ;;
	scip | gurobi | cplex) extras="$extras $name" ;;
	highs | cbc | glpk) ;;
	*) fail "unknown solver $name; give scip, gurobi, cplex or all" ;;
	esac
done

if missing LOMAXC_CBC "${LOMAXC_CBC:-}" cbc -quit; then
	system_program cbc coinor-cbc cbc coin-or-cbc
fi
if missing LOMAXC_GLPK "${LOMAXC_GLPK:-}" glpsol --version; then
	system_program glpsol glpk-utils glpk glpk
fi

# Without conda, the package is all that HiGHS and SCIP need. The tests use highspy in any case.
if has_conda && missing LOMAXC_HIGHS "${LOMAXC_HIGHS:-}" highs --version; then
	from_conda highs "highs=$highs_version"
fi
package highspy "$highs_version"

for name in $extras; do
	case $name in
	scip)
		if has_conda && missing LOMAXC_SCIP "${LOMAXC_SCIP:-}" scip --version; then
			from_conda scip "scip=$scip_version"
		fi
		package pyscipopt 6.3.0
		;;
	gurobi) package gurobipy 14.0.0 ;;
	cplex) package cplex 22.2.0.1 ;;
	esac
done
