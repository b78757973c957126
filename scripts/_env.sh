# Sourced by the scripts beside it: installs what they need, and says what that is.
# Python packages go under .venvs/ in the checkout; delete that folder to remove them.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENVS=$ROOT/.venvs

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# The tests start hundreds of processes, and each would compile all that it imports.
unset PYTHONDONTWRITEBYTECODE

# Debian keeps mosquitto and ip outside an ordinary user's PATH.
export PATH=$PATH:/usr/sbin:/sbin

has_tool() {
  case $1 in
    chromium) command -v chromium || command -v chromium-browser || command -v google-chrome ;;
    *) command -v "$1" ;;
  esac >/dev/null
}

# ensure_tools COMMAND...: installs the system packages that provide the missing ones.
ensure_tools() {
  local tool packages=()
  for tool in "$@"; do
    has_tool "$tool" && continue
    case $tool in
      ip) packages+=(iproute2) ;;
      unshare) packages+=(util-linux) ;;
      mosquitto_sub) packages+=(mosquitto-clients) ;;
      node) packages+=(nodejs) ;;
      c++) packages+=(g++) ;;
      *) packages+=("$tool") ;;
    esac
  done
  [ ${#packages[@]} -gt 0 ] || return 0
  say "Installing system packages: ${packages[*]}"
  if has_tool apt-get; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
  elif has_tool brew; then
    brew install "${packages[@]}"
  else
    die "install these with your package manager, then run this again: ${packages[*]}"
  fi
}

ensure_uv() {
  UV=$(command -v uv || echo "$VENVS/uv/bin/uv")
  [ ! -x "$UV" ] || return 0
  say "Installing uv into .venvs/uv"
  has_tool python3 || die "install Python 3.11 or newer, then run this again"
  python3 -c 'import ensurepip' 2>/dev/null || ensure_tools python3-venv
  python3 -m venv --clear "$VENVS/uv"
  "$VENVS/uv/bin/pip" install --quiet --disable-pip-version-check uv
}

# Home Assistant needs Python 3.14: one at hand, else uv's download, else Debian's packages.
python314() {
  local found
  "$UV" python find --system --no-project --no-python-downloads '>=3.14.2,<3.15' 2>/dev/null && return
  found=$("$ROOT/scripts/python314" --find) && echo "$found" && return
  say "Installing Python 3.14, which Home Assistant needs"
  if UV_HTTP_RETRIES=0 UV_HTTP_TIMEOUT=30 "$UV" python install --quiet --no-bin 3.14 2>/dev/null; then
    "$UV" python find --system --no-project 3.14
  elif [ -f /etc/debian_version ]; then
    as_root "$ROOT/scripts/python314"
  else
    die "install Python 3.14, then run this again"
  fi
}

# The oldest supported Python if it is at hand, or else any newer one.
python311() {
  "$UV" python find --system --no-project --no-python-downloads 3.11 2>/dev/null || echo '>=3.11'
}

# ensure_env demo|bridge|ha|hass: makes .venvs/NAME, or brings it up to date.
ensure_env() {
  local name=$1 env=$VENVS/$1 wanted python
  wanted=$(cat "$ROOT/pyproject.toml" "$ROOT"/requirements/*.txt - <<<"$ROOT" | cksum)
  [ "$(cat "$env/.installed" 2>/dev/null)" != "$wanted" ] || return 0
  ensure_uv
  case $name in
    demo | bridge) python=$(python311) ;;
    *) python=$(python314) ;;
  esac
  say "Installing Python packages into .venvs/$name"
  [ -x "$env/bin/python" ] || "$UV" venv --quiet --clear --no-project --python "$python" "$env"
  local install=("$UV" pip install --quiet --python "$env")
  case $name in
    demo) "${install[@]}" -c "$ROOT/requirements/bridge.txt" -e "$ROOT[demo]" ;;
    hass)
      ensure_tools c++
      "${install[@]}" -r "$ROOT/requirements/hass.txt"
      "$env/bin/python" "$ROOT/scripts/ha_requirements.py" mqtt modbus >"$env/needed.txt"
      "${install[@]}" -r "$env/needed.txt" \
        -c "$env"/lib/python3.*/site-packages/homeassistant/package_constraints.txt
      ;;
    *) "${install[@]}" -r "$ROOT/requirements/$name.txt" -e "$ROOT" ;;
  esac
  echo "$wanted" >"$env/.installed"
}

ensure_bacnet_client() {
  ensure_tools node npm
  [ ! -d "$VENVS/node/node_modules/@bacnet-js/client" ] || return 0
  say "Installing a BACnet client into .venvs/node"
  npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$VENVS/node" \
    @bacnet-js/client@3.3.2
}
