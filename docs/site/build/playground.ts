import { createHash } from "node:crypto";
import { Html, markup } from "../html.js";
import { HANDSET_KEYS } from "./handset-keys.js";
import { icon } from "./icons.js";
import { PLAYGROUND } from "./paths.js";
import type { Repository } from "./repository.js";
import type { Page } from "./page-template.js";

/**
 * The frame can fetch nothing, so the page posts it its runtime. WebRTC ignores the policy and is removed instead. The
 * policy admits this script alone, so a frame within the frame cannot start any other way.
 */
const BOOTSTRAP = `delete window.RTCPeerConnection;
delete window.webkitRTCPeerConnection;
addEventListener("message", function start(event) {
  if (event.source !== parent) return;
  removeEventListener("message", start);
  (0, eval)(event.data.runtime);
  playground.run(event.data.code, event.ports[0]);
});`;

const FRAME_POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(BOOTSTRAP).digest("base64")}' 'unsafe-eval'`,
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "font-src data:",
  "connect-src data: blob:",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

const FRAME = markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${FRAME_POLICY}">
<title>The running applet</title>
<style>body{margin:0;padding:8px 0 32px}</style>
<script>${new Html(BOOTSTRAP)}</script></head><body></body></html>`;

export const PLAYGROUND_SUMMARY = "Edit an applet in the browser, and see it run in a handset.";

export function playgroundPage(repository: Repository): Page {
  return {
    address: PLAYGROUND,
    layout: "playground",
    title: "Playground · solid-responder",
    description: PLAYGROUND_SUMMARY,
    // A frame can navigate itself to any address, whatever its own policy says. Only the page's policy stops that.
    head: markup`<meta http-equiv="Content-Security-Policy" content="frame-src 'none'">`,
    main: markup`<div class="workbench">
<div class="bar">
<h1>Playground</h1>
<select aria-label="Example"><option value="" hidden>Code from a link</option><optgroup label="Your drafts" hidden></optgroup><optgroup label="Examples"><option value="#example=notes-demo">notes</option>${repository.examples().map((name) => markup`<option value="#example=${name}">${name}</option>`)}</optgroup></select>
<button type="button" class="tool" data-delete aria-label="Delete this draft" title="Delete this draft" hidden>${icon("delete")}</button>
<button type="button" class="tool" data-undo aria-label="Undo" title="Undo">${icon("undo")}</button>
<button type="button" class="tool" data-redo aria-label="Redo" title="Redo">${icon("redo")}</button>
<button type="button" class="tool" data-run>${icon("restart")}<span>Run again</span></button>
<button type="button" class="tool" data-share>${icon("link")}<span>Copy link</span></button>
</div>
<div class="editor"></div>
<p class="notes" aria-live="polite"></p>
<p class="fault" role="alert"></p>
<p class="editor-foot"><span role="status">Loading the compiler…</span><span id="editor:keys"><span><kbd>Ctrl</kbd> <kbd>Space</kbd> completes</span> <span><kbd>Ctrl</kbd> <kbd>]</kbd> indents</span> <span><kbd>Ctrl</kbd> <kbd>Enter</kbd> goes to the handset</span></span></p>
</div>
<div class="stage"><noscript>The playground needs JavaScript.</noscript>${HANDSET_KEYS}<template><iframe title="The running applet" sandbox="allow-scripts" srcdoc="${FRAME.markup}"></iframe></template></div>`,
  };
}
