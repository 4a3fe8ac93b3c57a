import "./styles/base.css";
import "./styles/layout.css";
import "./styles/answer.css";
import "./styles/editor.css";
import "./styles/views.css";
import "./styles/cost.css";
import "./styles/dialogs.css";
import "./styles/review.css";
import "./styles/mixture.css";
import "./styles/print.css";

const root = document.getElementById("app") as HTMLElement;

try {
  (await import("./app.js")).start(root);
} catch (thrown) {
  root.textContent = `minreflux could not start (${String(thrown)}). It needs a browser from 2023 or later, with WebAssembly turned on.`;
}
