import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CASES } from "../released/requests.js";
import { expect, linkOf, test } from "./app.js";
import { PAGE } from "./browsers.js";

const CLI = fileURLToPath(new URL("../../wasm/dist/cli.js", import.meta.url));

test("the address holds the case and the view, as the command's link does", async ({
  app,
  page,
}) => {
  await app.click("Move F2 up");
  await app.click("Close the lesson");
  await app.click("File");
  const { buffer } = await app.download("Save the case as JSON");
  const link = execFileSync("node", [CLI, "link", "-", "--base", PAGE], { input: buffer });
  await expect(page).toHaveURL(String(link).trim());

  await app.fill({ "Reflux ratio": "1.5" });
  await app.tab("Bounds");
  await app.click("Share");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await app.click("Copy link");
  await expect(page.getByRole("dialog").getByRole("status")).not.toBeEmpty();
  const shared = await app.field("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(shared);
  await app.expectRmin("1.683");
  await expect(app.plot("bounds")).toContainText("F1 fails");
});

test("a frozen link with typed cells and a view opens whole", async ({ app, page }) => {
  await page.goto(
    `${PAGE}#v1.nZJPS8QwEMW_yjLgrcYm_WuPouJF8OJJ9hDbFMumTU1Sd2Hpd3dmd8FmD4oLJTSvb96vM8keGitbD9UefOe1ggoedrIftVrxauW3ZtUq1TiIYBo6tEFv9A1tR6ucmywVLHavR9PmRaJYm340gxq8g-ptD4PsyT1cf6idHBQapB4_JEoZ4zwvUcBwaZ-lwwJK1dJj9ZOSlIn71kxDQ7-68JU540URekXJymyeo4A5-hAqmMguQ_I4ZiJOQ3PCWVGETFOfIfmFPJ4ykfAzXspSPs_rCJy3SvbBjO8xadNREDSd852mStQ-TxAra9-ZAWtaqZ2KwBsv9fFjrbSmMEhvcYpCoCRYLhI6nxjWiw4fqZ8Thm7JCUDqguDttADg7JaMJL6iWJYfVh7GE_rP-F8aEITitBQmSL77CX433hsc3j9ng-_0rA_zH1VNIhLgq1NbOj2rWj3t6JZFGczzNza66dY`,
  );
  await expect(app.field("n-hexane in F1")).toHaveValue("30%");
  await expect(app.field("n-octane in F2")).toHaveValue("7o");
  await app.fill({ "n-octane in F2": "70" });
  await expect(app.field("Reflux ratio")).toHaveValue("2,5");
  await app.expectRmin("2.162");
});

// Views as release 0.1.0 wrote them.
for (const [view, tab, fields] of [
  [{ reflux: "3", turn: 40 }, "Simplices", { "Reflux ratio": "3" }],
  [{ tab: "bounds" }, "Bounds", {}],
  [{ tab: "stages", multiple: "1.5" }, "Design", { "Reflux ratio": "1.5×" }],
  [
    { tab: "stages", study: "check", stages: "9, 4, 9" },
    "Rating",
    { "Stages in each section": "9, 4, 9" },
  ],
  [{ tab: "compare", swept: "q:F2", from: "0,1" }, "What if", { from: "0,1" }],
  [{ tab: "working", projection: [0, 1, 2] }, "Working", {}],
]) {
  test(`the released view ${JSON.stringify(view)} opens on ${tab}`, async ({ app, page }) => {
    await page.goto(linkOf({ case: CASES.ex1, view }));
    await expect(page.locator(".lesson")).toHaveCount(0);
    await app.expectView(tab);
    for (const [name, text] of Object.entries(fields))
      await expect(app.field(name)).toHaveValue(text);
    await app.expectRmin("2.162");
  });
}

test("a cut-off link is explained, and not loaded", async ({ app, page }) => {
  const cut = linkOf({ case: CASES.ex2 }).slice(0, -9);
  await page.goto("about:blank");
  await page.goto(cut);
  await expect(page.getByRole("alert")).toContainText("cut off or damaged");
  await app.expectRmin("2.162");
});

for (const button of [
  "Save the case as JSON",
  "Export the table as CSV",
  "Export the table as xlsx",
]) {
  test(`${button} opens again, and names stay text`, async ({ app, page }) => {
    const name = '=1+"<img src=x onerror=alert(1)>';
    await app.fill({ "Name of stream 2": name });
    await expect(app.figure("controlling")).toHaveText(name);
    await app.click("File");
    const file = await app.download(button);
    await app.example("Example 2: two sidedraws");
    await app.open(file.name, file.buffer);
    await app.expectRmin("2.162");
    await expect(app.field("Name of stream 2")).toHaveValue(name);
    await expect(page.locator("img")).toHaveCount(0);
  });
}

test("a dropped table is opened, and a faulty one names its cell", async ({ app, page }) => {
  const drop = (flow) =>
    page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "table.csv"));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    }, `stream,kind,a,b\nalpha,,2.4,1\nD,distillate,33.75,3.75\nF,feed,${flow},60\nB,bottoms,,`);
  await drop("forty");
  await expect(page.getByRole("alert")).toContainText("Cell C4");
  await drop(40);
  await app.expectRmin("1.321");
});

test("plots are saved as SVG and PNG, and printing gives a report", async ({ app, page }) => {
  expect(String((await app.download("Save the pinch diagram as SVG")).buffer)).toContain(
    "F1 controls",
  );
  expect(
    (await app.download("Save the pinch diagram as PNG")).buffer.toString("latin1", 1, 4),
  ).toBe("PNG");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText(/2\.162.*49\.8522.*Assumptions/);
  await expect(page.locator(".report svg[role]")).toHaveCount(4);
  await expect(page.locator(".report figcaption")).toHaveCount(4);
  await expect(page.locator(".screen")).toBeHidden();
});
