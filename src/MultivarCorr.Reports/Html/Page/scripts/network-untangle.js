// The last step of the layout. A line that passes behind a name looks like a membership, so nodes step out of the way.

const MOST_NODES_UNTANGLED = 130;

/** @param {Box[]} boxes @param {[number, number][]} links @param {number} width @param {number} height */
function untangle(boxes, links, width, height) {
  if (boxes.length > MOST_NODES_UNTANGLED) return;
  const lines = links.map(([a, b]) => [boxes[a], boxes[b]]);
  const homes = boxes.map(({ x, y }) => ({ x, y }));
  for (const stride of [64, 48, 32, 64, 24, 40, 16, 10]) {
    boxes.forEach((box, i) => {
      const own = lines.filter((line) => line.includes(box));
      const others = lines.filter((line) => !line.includes(box));
      const cost = () => clutter(box, boxes, own, others) + Math.hypot(box.x - homes[i].x, box.y - homes[i].y) / 90;
      const { x, y } = box;
      let best = { x, y, cost: cost() };
      for (let turn = 0; turn < 12 && best.cost > 0; turn++) {
        box.x = within(x + stride * Math.cos((turn * Math.PI) / 6), box.width, width);
        box.y = within(y + stride * Math.sin((turn * Math.PI) / 6), box.height, height);
        const here = cost();
        if (here < best.cost) best = { x: box.x, y: box.y, cost: here };
      }
      [box.x, box.y] = [best.x, best.y];
    });
  }
}

/** What a box spoils where it lies. @param {Box} box @param {Box[]} boxes @param {Box[][]} own Its lines. @param {Box[][]} others */
function clutter(box, boxes, own, others) {
  const shortestLine = 10;
  let total = 0;
  for (const other of boxes) total += other !== box && gapBetween(box, other) < 0 ? 20 : 0;
  for (const [a, b] of others) total += passesBehind(a, b, box) ? 1 : 0;
  for (const [a, b] of own) {
    total += gapBetween(a, b) < shortestLine ? 1 : 0;
    for (const other of boxes) total += other !== a && other !== b && passesBehind(a, b, other) ? 1 : 0;
  }
  return total;
}

/** @param {Box} a @param {Box} b */
function gapBetween(a, b) {
  return Math.max(Math.abs(a.x - b.x) - (a.width + b.width) / 2, Math.abs(a.y - b.y) - (a.height + b.height) / 2);
}

/** Whether the line from a to b meets the box, less its margin. @param {Box} a @param {Box} b @param {Box} box */
function passesBehind(a, b, box) {
  const [halfWidth, halfHeight] = [box.width / 2 - 3, box.height / 2 - 4];
  const [dx, dy] = [(b.x - a.x) / 2, (b.y - a.y) / 2];
  const [x, y] = [a.x + dx - box.x, a.y + dy - box.y];
  return Math.abs(x) < halfWidth + Math.abs(dx) && Math.abs(y) < halfHeight + Math.abs(dy)
    && Math.abs(dx * y - dy * x) < halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
}
