#!/bin/sh
# Installs whichever of HiGHS, CBC and GLPK are missing: CBC and GLPK with apt or Homebrew, HiGHS from
# conda-forge into .tools, or with Homebrew. The manual's Python recipe needs highspy, which goes into .tools too.
# Does nothing, silently, when all are there.
set -eu

highs_version=1.15.1
tools=$(cd "$(dirname "$0")/.." && pwd)/.tools
PATH=$tools/bin:$PATH

have() { command -v "$1" >/dev/null 2>&1; }

fail() {
	echo "install-solvers: $*" >&2
	exit 1
}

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

apt_install() {
	echo "Installing with apt: $*"
	sudo=
	if [ "$(id -u)" != 0 ]; then
		have sudo || fail "run as root: apt-get install $*"
		sudo=sudo
	fi
	# One unreachable source fails the update, though the packages may be at hand.
	$sudo apt-get -qq update || true
	$sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=120 --no-install-recommends install "$@" >/dev/null
}

install_highs() {
	if have micromamba; then
		echo "Installing HiGHS $highs_version from conda-forge into .tools"
		rm -rf "$tools/highs"
		micromamba create --quiet --yes --prefix "$tools/highs" --override-channels --channel conda-forge "highs=$highs_version" >/dev/null
		mkdir -p "$tools/bin"
		ln -sf ../highs/bin/highs "$tools/bin/highs"
		echo "To use it outside make: export PATH=\"$tools/bin:\$PATH\""
	elif have brew; then
		echo "Installing with Homebrew: highs"
		brew install highs
	else
		fail "HiGHS is installed with micromamba or Homebrew; install one of them, or put highs on PATH"
	fi
	works highs --version || fail "the installed HiGHS does not start"
}

install_highspy() {
	if ! python3 -m pip --version >/dev/null 2>&1; then
		have apt-get || fail "highspy is installed with pip; install Python 3 and pip"
		apt_install python3-pip
	fi
	echo "Installing highspy $highs_version into .tools"
	rm -rf "$tools/python"
	PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --disable-pip-version-check \
		--only-binary :all: --target "$tools/python" "highspy==$highs_version"
}

debian='' homebrew=''
if missing LOMAXC_CBC "${LOMAXC_CBC:-}" cbc -quit; then
	debian=coinor-cbc homebrew=cbc
fi
if missing LOMAXC_GLPK "${LOMAXC_GLPK:-}" glpsol --version; then
	debian="${debian:+$debian }glpk-utils" homebrew="${homebrew:+$homebrew }glpk"
fi
# shellcheck disable=SC2086 # the lists are meant to split
if [ -z "$debian" ]; then
	:
elif have apt-get; then
	apt_install $debian
elif have brew; then
	echo "Installing with Homebrew: $homebrew"
	brew install $homebrew
else
	fail "neither apt nor Homebrew is here; install these with your package manager: $homebrew"
fi

if missing LOMAXC_HIGHS "${LOMAXC_HIGHS:-}" highs --version; then
	install_highs
fi

if ! PYTHONPATH=$tools/python python3 -c 'import highspy' 2>/dev/null; then
	install_highspy
fi
