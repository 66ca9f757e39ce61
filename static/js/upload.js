// Adds drag-and-drop and live progress to the upload form and the progress page.

const percentFormat = new Intl.NumberFormat(document.documentElement.lang, { style: "percent" });

function showProgress(bar, percent) {
  bar.querySelector("progress").value = percent;
  bar.querySelector("[data-percent]").textContent = percentFormat.format(percent / 100);
}

function enhanceUpload(form) {
  const input = form.querySelector("input[type=file]");
  const controls = form.querySelector("[data-controls]");
  const bar = form.querySelector("[data-sending]");
  const problem = form.querySelector("[data-problem]");
  const label = form.querySelector("[data-drop-label]");
  label.textContent = label.dataset.dropLabel;

  function show({ sending = false, message = "" }) {
    controls.hidden = sending;
    bar.hidden = !sending;
    problem.hidden = !message;
    problem.querySelector("p").textContent = message;
  }

  function send() {
    const request = new XMLHttpRequest();
    request.open("POST", form.action);
    request.responseType = "document";
    request.upload.onprogress = (event) => showProgress(bar, Math.floor((100 * event.loaded) / event.total));
    request.onerror = () => show({ message: form.dataset.interrupted });
    request.onload = () => {
      if (request.responseURL !== form.action) return location.assign(request.responseURL);
      const reason = request.response?.querySelector("[data-problem] p, .error-page p")?.textContent;
      show({ message: reason || form.dataset.interrupted });
    };
    showProgress(bar, 0);
    show({ sending: true });
    request.send(new FormData(form));
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (input.files[0].size > Number(form.dataset.limit)) show({ message: form.dataset.tooLarge });
    else send();
  });

  // The whole page takes a drop: a near miss would make the browser open the file instead.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("dragging");
  });
  document.addEventListener("dragleave", () => form.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("dragging");
    const { files } = event.dataTransfer;
    if (!bar.hidden || files.length === 0) return;
    if (files.length > 1) return show({ message: form.dataset.oneFile });
    input.files = files;
    form.requestSubmit();
  });

  // The back button may bring the page back as it was left, in mid-upload.
  addEventListener("pageshow", (event) => event.persisted && show({}));
}

async function watchCheck(bar) {
  const stage = bar.querySelector("[role=status]");
  for (;;) {
    await new Promise((resume) => setTimeout(resume, 400));
    // While the server cannot be reached it may be restarting, and will take the check up again.
    const response = await fetch(bar.dataset.watch, { redirect: "manual" }).catch(() => null);
    if (!response || response.status >= 500) continue;
    const update = response.ok ? await response.json() : {};
    if (!update.pending) return location.reload();
    if (stage.textContent !== update.stage) stage.textContent = update.stage;
    showProgress(bar, update.percent);
  }
}

document.querySelectorAll("[data-upload]").forEach(enhanceUpload);
document.querySelectorAll("[data-watch]").forEach(watchCheck);
