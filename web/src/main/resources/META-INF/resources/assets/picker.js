// @ts-check

// Enter in a picker's search box would send the whole form. It moves on to the matches instead.
document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (key === "Enter" && target instanceof HTMLInputElement && target.dataset.finds) {
    event.preventDefault();
    document.getElementById(target.dataset.finds)?.focus();
  }
});
