# Shared by the benchmark commands. Everything but results goes to standard error.
PLATFORM_SHARED=$(cd "${PLATFORM_SHARED:-../shared}" 2>/dev/null && pwd) || true
export PLATFORM_SHARED
if [[ ! -f $PLATFORM_SHARED/peers/dataset.mjs ]]; then
  echo "The peer benchmark kit was not found. Set PLATFORM_SHARED to the folder that holds peers/." >&2
  exit 1
fi

publish() {
  dotnet publish "$1" --configuration Release --output "artifacts/bench/$2" --verbosity quiet >&2
}
