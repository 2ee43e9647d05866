/** The page's only script. It is a string, so that the command needs no second build for the browser. */
export const SCRIPT = `
const me = document.getElementById('me');

// Switches the user without loading a page, so that a half-written comment stays.
me.addEventListener('change', () => {
  fetch('/do/become', { method: 'POST', body: new URLSearchParams({ login: me.value }), redirect: 'manual' });
  for (const name of document.querySelectorAll('[data-me]')) name.textContent = me.value;
});

// Each form is sent as the user chosen in this tab, and only one form is sent at a time.
addEventListener('formdata', ({ formData }) => formData.set('as', me.value));
addEventListener('submit', (event) => {
  if (document.body.ariaBusy) event.preventDefault();
  document.body.ariaBusy = 'true';
});
addEventListener('pageshow', () => (document.body.ariaBusy = null));

addEventListener('keydown', ({ key, ctrlKey, metaKey, target }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) target.form?.requestSubmit();
});

if (window.mermaid) {
  const dark = matchMedia('(prefers-color-scheme: dark)').matches;
  mermaid.initialize({ startOnLoad: false, theme: dark ? 'dark' : 'default' });
  mermaid.run({ querySelector: '.mermaid', suppressErrors: true }).then(() => document.querySelector(':target')?.scrollIntoView());
}
`;
