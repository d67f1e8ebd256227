// The theme folds its two menus away in a narrow window, behind icons that only a pointer can use.
// book.css hides a folded menu's links from the keyboard, and this lets the keyboard unfold it.

export function wakeMenus() {
  for (const [id, selector] of [["__navigation", ".sidebar-drawer"], ["__toc", ".toc-drawer"]]) {
    const toggle = document.getElementById(id);
    const drawer = document.querySelector(selector);
    const icons = [...document.querySelectorAll(`label[for=${id}]:not(.overlay)`)];
    const announce = () => icons.forEach((icon) => icon.setAttribute("aria-expanded", toggle.checked));
    const setOpen = (open) => toggle.checked !== open && toggle.click();

    for (const icon of icons) {
      Object.assign(icon, { tabIndex: 0, role: "button", ariaLabel: toggle.ariaLabel });
      icon.onkeydown = (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        setOpen(!toggle.checked);
        if (toggle.checked) drawer.querySelector("[aria-current], li li a")?.focus();
      };
    }
    toggle.tabIndex = -1;
    toggle.onchange = announce;
    announce();

    addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !toggle.checked) return;
      setOpen(false);
      icons.find((icon) => icon.offsetParent)?.focus({ preventScroll: true });
    });
    // An open menu covers the page, so it closes when a link is followed or the focus moves on.
    drawer.addEventListener("click", ({ target }) => target.closest("a") && setOpen(false));
    drawer.addEventListener("focusout", ({ relatedTarget }) => {
      if (relatedTarget && !drawer.contains(relatedTarget) && !icons.includes(relatedTarget)) setOpen(false);
    });
  }
}
