// Stations over the outlines of the world, on axes of longitude and latitude that are true to scale at their middle.

/** Five steps of viridis, which reads the same under colour blindness and in grey. */
const RAMP = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
const LEAST_DEGREES = 3;
const MARGIN = 1.35;
const MOST_LABELS = 60;

let decodedOutlines;

function outlines() {
  return (decodedOutlines ??= OUTLINES.map((steps) => {
    const points = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      points.push([(x += steps[i]) / 100, (y += steps[i + 1]) / 100]);
    }
    return { points, x: extent(points.map(([x]) => x)), y: extent(points.map(([, y]) => y)) };
  }));
}

function extent(values) {
  return values.reduce(([least, most], value) => [Math.min(least, value), Math.max(most, value)], [Infinity, -Infinity]);
}

/** The longitudes and latitudes that hold every pin with a margin, and fill a grid of this size. */
function frameOf(pins, width, height) {
  const [west, east] = extent(pins.map((pin) => pin.longitude));
  const [south, north] = extent(pins.map((pin) => pin.latitude));
  const [x, y] = [(west + east) / 2, (south + north) / 2];
  const squeeze = Math.max(0.2, Math.cos((y * Math.PI) / 180));
  const perPixel = Math.max((Math.max(LEAST_DEGREES, north - south) * MARGIN) / height, ((east - west) * MARGIN * squeeze) / width);
  const [across, up] = [(perPixel * width) / squeeze / 2, (perPixel * height) / 2];
  return { x: [x - across, x + across], y: [y - up, y + up] };
}

function degreesAxis([min, max], limit, positive, negative) {
  const formatter = (degrees) => (Math.abs(degrees) > limit ? "" : `${Math.abs(degrees)}°${degrees > 0 ? positive : degrees < 0 ? negative : ""}`);
  return axisOf({
    type: "value",
    min,
    max,
    axisLine: { show: false },
    splitLine: { lineStyle: { color: "rgba(86, 98, 112, 0.16)" } },
    axisLabel: { formatter, showMinLabel: false, showMaxLabel: false },
    z: 2,
  });
}

function land(frame) {
  const overlaps = ([from, to], [least, most], shift = 0) => to + shift >= least && from + shift <= most;
  // A ring that crosses the 180th meridian is drawn on both sides of it.
  const data = outlines().flatMap((ring, i) =>
    [-360, 0, 360].filter((shift) => overlaps(ring.y, frame.y) && overlaps(ring.x, frame.x, shift)).map((shift) => [shift, i]),
  );
  return {
    type: "custom",
    silent: true,
    clip: true,
    z: 1,
    progressive: 0,
    data,
    renderItem(params, api) {
      const [shift, i] = data[params.dataIndex];
      const points = outlines()[i].points.map(([x, y]) => api.coord([x + shift, y]));
      return { type: "polygon", shape: { points }, style: { fill: "#f7f4ec", stroke: "#a9a394", lineWidth: 0.8, lineJoin: "round" } };
    },
  };
}

const pinName = (pin) => (pin.simulated && !/simulated/i.test(pin.name) ? `${pin.name} (simulated)` : pin.name);

const mapKind = {
  option(plot, box) {
    const grid = { left: 40, right: 4, top: box.top + 46, bottom: 24, show: true, backgroundColor: "#dfeaf2", borderColor: RULE, z: 0 };
    const frame = frameOf(plot.pins, box.width - grid.left - grid.right, box.height - grid.top - grid.bottom);
    const { unit } = plot.scale;
    const shown = plot.pins.filter((pin) => !pin.hidden);
    const nearRightEdge = (pin) => ((frame.x[1] - pin.longitude) / (frame.x[1] - frame.x[0])) * box.width < textWidth(pin.name) + 24;
    const pins = (known) => ({
      type: "scatter",
      z: 3,
      progressive: 0,
      itemStyle: { color: "#fff", borderColor: INK, borderWidth: 1, opacity: 1 },
      label: { color: INK, fontSize: 11, textBorderColor: "#fff", textBorderWidth: 2, width: 140, overflow: "truncate", formatter: (pin) => pin.name },
      labelLayout: { hideOverlap: true },
      data: shown
        .filter((pin) => (pin.value != null) === known)
        .map((pin) => ({
          name: pin.name,
          value: [pin.longitude, pin.latitude, converted(pin.value, unit), plot.pins.indexOf(pin)],
          symbol: pin.own ? "circle" : "diamond",
          symbolSize: (shown.length > MOST_LABELS ? 8 : 14) * (pin.own ? 1 : 1.2),
          label: { show: shown.length <= MOST_LABELS, position: nearRightEdge(pin) ? "left" : "right" },
        })),
    });
    const [least, most] = extent(plot.pins.filter((pin) => pin.value != null).map((pin) => converted(pin.value, unit)));
    const [min, max] = [Math.floor(least * 10) / 10, Math.floor(most * 10 + 1) / 10];
    const zoom = { type: "inside", filterMode: "none", zoomOnMouseWheel: "ctrl", preventDefaultMouseMove: false };
    const scale = {
      type: "continuous",
      seriesIndex: 1,
      dimension: 2,
      min,
      max,
      text: [`${max.toFixed(1)} ${symbol(unit)}`, min.toFixed(1)],
      inRange: { color: RAMP },
      orient: "horizontal",
      left: grid.left - 4,
      top: box.top + 10,
      itemWidth: 12,
      itemHeight: 130,
      hoverLink: false,
      textStyle: { color: INK },
    };
    return {
      grid,
      xAxis: degreesAxis(frame.x, 180, "E", "W"),
      yAxis: degreesAxis(frame.y, 90, "N", "S"),
      dataZoom: [{ ...zoom, xAxisIndex: 0 }, { ...zoom, yAxisIndex: 0 }],
      visualMap: least <= most ? [scale] : [],
      tooltip: tooltipOf("item", (pointed) => this.describe(plot, pointed.value[3])),
      series: [land(frame), pins(true), pins(false)],
    };
  },

  items: (plot) => plot.pins.length,

  describe(plot, i) {
    const pin = plot.pins[i];
    const { unit } = plot.scale;
    const lines = [pin.value == null ? "No full year yet" : `${written(pin.value, unit)} ${symbol(unit)}`];
    return { title: pinName(pin), lines, at: [pin.longitude, pin.latitude], href: pin.href };
  },

  rows: (plot) => [
    ["Id", "Station", "Latitude (°)", "Longitude (°)", withUnit(plot.scale.name, plot.scale.unit)],
    ...plot.pins.map((pin) => [pin.id, pinName(pin), String(pin.latitude), String(pin.longitude), written(pin.value, plot.scale.unit)]),
  ],
};
