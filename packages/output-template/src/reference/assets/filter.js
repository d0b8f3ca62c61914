const box = document.getElementById('filter');
const navLinks = new Map([...document.querySelectorAll('nav a')].map((link) => [link.getAttribute('href'), link]));
const sections = [...document.querySelectorAll('main > section')].map((element) => ({
  element,
  link: navLinks.get(`#${element.id}`),
  entries: [...element.querySelectorAll(':scope > .entry')].map((entry) => ({
    entry,
    text: `${entry.firstElementChild.textContent} ${entry.dataset.keywords}`.toLowerCase(),
  })),
}));

function filter() {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  let total = 0;
  for (const { element, link, entries } of sections) {
    let count = 0;
    for (const { entry, text } of entries) {
      entry.hidden = !words.every((word) => text.includes(word));
      if (!entry.hidden) count++;
    }
    element.hidden = link.hidden = count === 0;
    link.lastElementChild.textContent = count;
    total += count;
  }
  document.getElementById('overview').hidden = words.length > 0;
  const verdict = total === 0 ? 'Nothing matches.' : total === 1 ? '1 match' : `${total} matches`;
  document.getElementById('matches').textContent = words.length > 0 ? verdict : '';
}

// A large page has the inside of each entry in a `noscript`, which a browser with scripts reads as plain text.
function unpack(entry) {
  const packed = entry?.querySelector(':scope > noscript');
  if (!packed) return;
  packed.outerHTML = packed.textContent;
  for (const example of entry.querySelectorAll('.example > pre')) example.textContent = laidOut(example.textContent);
}

function laidOut(text) {
  try {
    return JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    return text;
  }
}

// A link's target may be closed, hidden by the filter, or a callback within an entry that is still packed.
function reveal(hash) {
  const id = decodeURIComponent(hash.slice(1));
  unpack(document.getElementById(id.replace(/(\.\d+)+$/, '')));
  const target = document.getElementById(id);
  if (!target) return;
  if (target.closest('[hidden]')) {
    box.value = '';
    filter();
  }
  for (let outer = target.closest('details'); outer; outer = outer.parentElement.closest('details')) outer.open = true;
  target.scrollIntoView();
}

box.addEventListener('input', () => {
  filter();
  scrollTo(0, 0);
});
addEventListener('toggle', ({ target }) => unpack(target), true);
addEventListener('hashchange', () => reveal(location.hash));
addEventListener('click', ({ target }) => {
  unpack(target.closest('.entry'));
  if (target.closest('a[href^="#"]')?.hash === location.hash) reveal(location.hash);
});
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === box) return;
  event.preventDefault();
  box.focus();
});
if (box.value) filter();
reveal(location.hash);
