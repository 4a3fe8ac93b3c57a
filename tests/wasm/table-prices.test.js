import { expect, test } from "vitest";
import { messagesOf } from "../support/cases.js";
import { TABLE } from "../support/samples.js";
import { ok, read } from "../support/solver.js";

const withRows = (...rows) => read(TABLE + rows.map((row) => `economics,${row}\n`).join(""));

test("prices are read by their name or their field, and a utility in any temperature unit", async () => {
  const found = await withRows(
    "price of CO2 ($/t),80",
    "capitalCharge,15%",
    "cooling,river,supply (°C),12,return,68 °F,price,0.1",
  );
  expect(ok(found).content.case.economics).toEqual({
    capitalCharge: 0.15,
    carbonPrice: 80,
    cooling: [
      { name: "river", supply: expect.closeTo(285.15), return: expect.closeTo(293.15), price: 0.1 },
    ],
  });
});

test.each([
  [["price of electricity ($/kWh),0.08"], /B7.*Give it in \$\/GJ/],
  [["interest,5"], /B7.*which is no price/],
  [["hours,8000", "running time,7000"], /B8.*one row and one figure/],
  [["heating,steam,supply (K),420"], /C7.*lacks its supply or its price/],
  [["heating,steam,supply (K),420,cost,5"], /F7.*The labels are/],
])("%j is refused by its cell", async (rows, words) => {
  const found = await withRows(...rows);
  expect(found.status).toBe("invalid");
  expect(messagesOf(found)).toMatch(words);
});

test("a stream may be called economics", async () => {
  const { streams, economics } = ok(await read(TABLE.replace("F1", "economics"))).content.case;
  expect([streams[1].name, economics]).toEqual(["economics", undefined]);
});
