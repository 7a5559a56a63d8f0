import "./app/theme.css";
import "./widgets/widgets.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/App.tsx";
import { startTheme } from "./app/theme.ts";
import { startChecking } from "./checking/controller.ts";
import { openFirstDocument } from "./files/startup.ts";

startTheme();
startChecking();
await openFirstDocument();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
