// On paper a field shows only what fits in it, so each is printed as a block of its whole text.

addEventListener("beforeprint", () => {
  for (const field of document.querySelectorAll(".entry > :is(input, textarea), .written textarea")) {
    if (field.nextElementSibling?.matches(".printed")) continue;
    const text = field.closest(".entry") ? field.value.trim().split("\n").join(";  ") : field.value;
    field.after(Object.assign(document.createElement("div"), { className: "printed", textContent: text }));
  }
});

addEventListener("afterprint", () => {
  for (const copy of document.querySelectorAll(".printed")) copy.remove();
});
