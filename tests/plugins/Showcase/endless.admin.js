// A module that never finishes registering.
export default function register() {
  return new Promise(() => {});
}
