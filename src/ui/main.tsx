import "./app/theme.css";
import "./widgets/widgets.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/App.tsx";
import { startTheme } from "./app/theme.ts";
import { startChecking } from "./checking/controller.ts";
import { openFirstDocument } from "./files/startup.ts";
import { keepForOffline } from "./host/site.ts";
import { IS_EMBEDDED, usePresenting } from "./state/mode.ts";
import { notify, useNotices } from "./state/notices.ts";

// The first verdict comes before the rest of the site is fetched.
const OFFLINE_DELAY_MS = 1500;

startTheme();
startChecking();
// Not awaited: an importer that the document needs could not be loaded until this module had finished.
void openFirstDocument().then(() => {
  createRoot(document.getElementById("root")!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  setTimeout(prepareForOffline, OFFLINE_DELAY_MS);
});

function prepareForOffline(): void {
  const title = "A new version is ready. It starts once all tabs of Kripke Lab are closed, and keeps your work.";
  void keepForOffline(
    () =>
      IS_EMBEDDED ||
      usePresenting.getState().isPresenting ||
      useNotices.getState().notice ||
      notify({ severity: "info", title }),
  );
}
