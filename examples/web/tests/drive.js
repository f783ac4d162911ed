// Builds and serves the page, and drives it in headless Chromium. `scripts/test-web` runs this.
//
// CHROMIUM names the browser if it is not `chromium` on the PATH. SCREENSHOTS names a folder for pictures.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

/** @import { Page } from "playwright-core" */
/** @typedef {Extract<keyof typeof import("../pkg/page.js"), `check_${string}`>} Check */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const ISLAND = readFileSync(join(ROOT, "../../samples/island.geojson"), "utf8");
const TRIANGLE = JSON.stringify({
  type: "Polygon",
  coordinates: [
    [
      [0, 0],
      [8, 0],
      [0, 4],
      [0, 0],
    ],
  ],
});
const TIMEOUT_MS = 240_000;

/** Makes SwiftShader serve both WebGPU and the compositor, which shows the canvas. */
const WEBGPU = [
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
  "--use-angle=swiftshader",
];

/** Runs the command that a user runs, and returns the page's address. */
async function serve() {
  const env = { ...process.env, PORT: "0" };
  const server = spawn("cargo", ["run", "--", "--checks"], {
    cwd: ROOT,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  after(() => server.kill());
  for await (const line of createInterface(server.stdout)) {
    return line.replace("Serving ", "");
  }
  throw new Error("the page was not served");
}

const address = await serve();

/**
 * Opens a browser for `steps`, and fails at the first error or warning on its console. That is where
 * Chromium reports a command that WebGPU refuses.
 *
 * @param {string[]} flags
 * @param {(page: Page) => Promise<void>} steps
 */
async function inBrowser(flags, steps) {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic", ...flags] });
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 640 } });
    page.setDefaultTimeout(TIMEOUT_MS);
    const complaint = new Promise((_, reject) => {
      page.on("pageerror", reject);
      page.on("crash", () => reject(new Error("the page crashed")));
      page.on("console", (message) => {
        // This is how Chromium itself says that it has no WebGPU.
        const isExpected = flags !== WEBGPU && message.text() === "No available adapters.";
        if (["error", "warning"].includes(message.type()) && !isExpected) {
          reject(new Error(`on the console: ${message.text()}`));
        }
      });
    });
    await Promise.race([complaint, steps(page)]);
  } finally {
    await browser.close();
  }
}

/**
 * Checks all the answers of a frame, and returns the share of its points that were in a polygon.
 *
 * @param {Page} page
 * @param {string} map
 * @param {number} points
 */
async function checkedShare(page, map, points) {
  const inPolygons = await page.evaluate(
    async ([script, map]) => {
      /** @type {typeof import("../main.js")} */
      const { betweenFrames } = await import(script);
      return new Promise((resolve) =>
        betweenFrames.push(async (demo) => resolve(await demo.check_frame(map))),
      );
    },
    ["/main.js", map],
  );
  return inPolygons / points;
}

/** @param {Page} page @param {string} name @param {string} text */
async function drop(page, name, text) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, text],
  );
}

/**
 * The share of the canvas that has a warm colour, as the user sees it.
 *
 * @param {Page} page
 */
async function warmShare(page) {
  const picture = await page.locator("main").screenshot();
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${base64}`)).blob(),
    );
    const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (
      new OffscreenCanvas(image.width, image.height).getContext("2d")
    );
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    let warm = 0;
    for (let i = 0; i < data.length; i += 4) {
      // The outlines are grey, and the sea is blue.
      warm += Number(Math.max(data[i], data[i + 1]) > data[i + 2] + 20);
    }
    return warm / (data.length / 4);
  }, picture.toString("base64"));
}

/**
 * Uses the page as a person would.
 *
 * @param {Page} page
 * @param {RegExp} engine
 * @param {number} points
 */
async function usePage(page, engine, points) {
  await page.goto(address);
  await page.getByText(/million points a second/).waitFor();
  assert.match(await page.innerText("#engine"), engine);
  assert.ok((await checkedShare(page, ISLAND, points)) > 0.2);
  assert.ok((await warmShare(page)) > 0.02);
  if (process.env.SCREENSHOTS) {
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${points}-points.png`) });
  }

  await drop(page, "triangle.geojson", TRIANGLE);
  await page.getByText(/^triangle.geojson: /).waitFor();
  // A file that is refused leaves the triangle in place.
  await page.setInputFiles("input", {
    name: "broken.geojson",
    mimeType: "text/plain",
    buffer: Buffer.from(TRIANGLE.slice(0, 40)),
  });
  await page
    .getByRole("alert")
    .getByText(/broken.geojson/)
    .waitFor();
  // The triangle is half of a box that is 92% of the canvas each way.
  assert.ok(Math.abs((await checkedShare(page, TRIANGLE, points)) - 0.92 ** 2 / 2) < 0.01);
}

/**
 * Runs checks of `checks/` in a document that draws nothing.
 *
 * @param {Page} page
 * @param {Check[]} checks
 */
async function runChecks(page, checks) {
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto(`${address}blank`);
  for (const check of checks) {
    const start = performance.now();
    await page.evaluate(async ([script, check]) => {
      /** @type {typeof import("../pkg/page.js")} */
      const module = await import(script);
      await module.default();
      await module[check]();
    }, /** @type {const} */ (["/pkg/page.js", check]));
    console.log(`${check}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
}

const options = { timeout: TIMEOUT_MS };

test("the page on WebGPU", options, () =>
  inBrowser(WEBGPU, (page) => usePage(page, /^WebGPU.* 1,000,000 points$/, 1_000_000)),
);

test("the library on WebGPU", options, () =>
  inBrowser(WEBGPU, (page) =>
    runChecks(page, [
      "check_async_calls",
      "check_calls_that_would_block",
      "check_a_pass_whose_outputs_share_a_buffer",
      "check_a_shader_with_two_maps",
      "check_a_lost_device",
    ]),
  ),
);

// The library takes other shaders for hardware, and only then does `auto` take the GPU.
test("the library on an adapter that passes for hardware", options, () =>
  inBrowser(WEBGPU, async (page) => {
    await page.addInitScript(
      "Object.defineProperty(GPUAdapterInfo.prototype, 'isFallbackAdapter', { value: false })",
    );
    await runChecks(page, ["check_auto", "check_async_calls"]);
  }),
);

test("the page and the library where WebGPU has no adapter", options, () =>
  inBrowser(["--disable-gpu"], async (page) => {
    await usePage(page, /^No WebGPU.* 100,000 points$/, 100_000);
    await runChecks(page, ["check_without_webgpu"]);
  }),
);

test("the page and the library in a browser that does not know WebGPU", options, () =>
  inBrowser(["--disable-gpu"], async (page) => {
    await page.addInitScript("delete Navigator.prototype.gpu");
    await page.goto(address);
    await page.getByText(/^No WebGPU/).waitFor();
    await runChecks(page, ["check_without_webgpu"]);
  }),
);
