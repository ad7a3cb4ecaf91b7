"use strict";

// The console answers 499 when the session has run out, because a script may not follow a redirect to the provider.
// A link is opened anew, which signs the user in. A form stays as it is, to be sent again after a sign-in in another tab.
document.addEventListener("htmx:beforeOnLoad", (event) => {
  const { xhr, elt } = event.detail;
  const notice = document.getElementById("signed-out");
  notice.hidden = xhr.status !== 499;
  if (xhr.status === 499) {
    event.preventDefault();
    if (elt.matches("a[href]")) {
      location.assign(elt.href);
    } else if (elt.closest("form")) {
      notice.scrollIntoView({ block: "center" });
    }
  }
});
