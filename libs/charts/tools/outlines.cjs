// Writes the map's outlines from Natural Earth's countries (public domain), as the npm package world-atlas holds them:
//   npm install --no-save world-atlas@2.0.2 topojson-client@3 topojson-simplify@3
//   node tools/outlines.cjs > src/main/resources/org/gham/charts/assets/outlines.js
const { feature } = require("topojson-client");
const { presimplify, simplify } = require("topojson-simplify");

const STEPS_PER_DEGREE = 100;
const nearNepal = ([x, y]) => x > 78 && x < 91 && y > 24 && y < 33;

// Each point carries the area, in square degrees, that dropping it would change.
const weighed = presimplify(require("world-atlas/countries-10m.json"));
for (const point of weighed.arcs.flat()) {
  point[2] *= nearNepal(point) ? 200 : 1;
}
const world = simplify(weighed, 0.03);

/** Steps from point to point, carried on past the 180th meridian. A ring round the pole is closed through it. */
function steps(ring) {
  const points = [];
  for (const [x, y] of ring) {
    const before = points.at(-1)?.[0] ?? x;
    points.push([x + 360 * Math.round((before - x) / 360), y]);
  }
  if (Math.abs(points.at(-1)[0] - points[0][0]) > 180) {
    points.push([points.at(-1)[0], -90], [points[0][0], -90]);
  }
  const whole = points.flat().map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
  return whole.map((value, i) => value - (whole[i - 2] ?? 0));
}

const rings = feature(world, world.objects.countries)
  .features.flatMap(({ geometry }) => (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates))
  .map(([outer]) => outer)
  .filter((ring) => ring.length > 4);

console.log("// Made with Natural Earth (public domain) by tools/outlines.cjs. Hundredths of a degree east and north, as steps.");
console.log(`const OUTLINES = ${JSON.stringify(rings.map(steps))};`);
