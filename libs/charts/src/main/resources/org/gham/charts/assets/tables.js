// Saves, sorts, searches and prints the page's tables.

function tableRows(table) {
  const headings = [...table.tHead.rows[0].cells].map((cell) => {
    const [name, unit] = [".name", ".unit"].map((part) => cell.querySelector(part).textContent);
    return unit ? `${name} (${unit})` : name;
  });
  const shown = [...table.tBodies[0].rows].filter((row) => !row.hidden);
  return [headings, ...shown.map((row) => [...row.cells].map((cell) => cell.textContent))];
}

/** Empty cells go last whichever way the column is sorted. */
function sortBy(table, heading) {
  const ascending = heading.getAttribute("aria-sort") !== "ascending";
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const compare = heading.classList.contains("number") ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
  const rows = [...table.tBodies[0].rows].map((row) => ({ row, key: row.cells[heading.cellIndex].textContent }));
  rows.sort((a, b) => (a.key && b.key ? compare(a.key, b.key) * (ascending ? 1 : -1) : !a.key - !b.key));
  table.tBodies[0].append(...rows.map(({ row }) => row));
}

/** So that "banos" finds "Baños". */
const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

function makeSearchable(card, table) {
  const headings = [...table.tHead.rows[0].cells];
  headings[0].setAttribute("aria-sort", "ascending");
  for (const heading of headings) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(table, heading));
    heading.append(button);
  }
  const rows = [...table.tBodies[0].rows].map((row) => ({
    row,
    href: row.querySelector("a").getAttribute("href"),
    words: folded([...row.querySelectorAll(".words, .sentence")].map((cell) => cell.textContent).join(" ")),
  }));
  card.querySelector("input").addEventListener("input", ({ target }) => {
    const wanted = folded(target.value).split(/\s+/);
    rows.forEach(({ row, words }) => (row.hidden = !wanted.every((word) => words.includes(word))));
    const found = rows.filter(({ row }) => !row.hidden);
    card.querySelector("output").textContent = target.value ? `${found.length} of ${rows.length}` : "";
    document.dispatchEvent(new CustomEvent("gham:search", { detail: new Set(found.map(({ href }) => href)) }));
  });
}

for (const card of document.querySelectorAll(".table")) {
  const table = card.querySelector("table");
  card.querySelector("[data-save]").addEventListener("click", () => saveCsv(card.id, tableRows(table)));
  const scroll = card.querySelector(".scroll");
  const hint = () => scroll.classList.toggle("more", scroll.scrollLeft + scroll.clientWidth < scroll.scrollWidth - 2);
  scroll.addEventListener("scroll", hint);
  new ResizeObserver(hint).observe(scroll);
  if (card.classList.contains("searchable")) {
    makeSearchable(card, table);
  }
}

// Paper cannot be unfolded.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll("details:not([open])")];
  closed.forEach((card) => (card.open = true));
  addEventListener("afterprint", () => closed.forEach((card) => (card.open = false)), { once: true });
});
