// Runs before any other script, and reveals a notice if the app cannot start. Old browsers must be able to parse it.
/* global document, window, CSS */
(function () {
  var root = document.documentElement;

  function isRecent() {
    try {
      // Safari has had lookbehind since 16.4, Chrome `color-mix` since 111, and Firefox `:has` since 121.
      new RegExp('(?<=a)b');
      return (
        CSS.supports('color', 'color-mix(in srgb, red, red)') &&
        CSS.supports('selector(:has(a))') &&
        Boolean([].toSorted && window.Worker)
      );
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- old browsers need the binding
    } catch (thrown) {
      return false;
    }
  }

  function onError(event) {
    if (event.target.tagName === 'SCRIPT') root.setAttribute('data-startup', 'failed');
  }

  if (isRecent()) window.addEventListener('error', onError, true);
  else root.setAttribute('data-startup', 'old-browser');
})();
