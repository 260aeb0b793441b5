/** The rules of docs/timeline.md, done slowly: a list of working days, every pair of tasks, and passes until nothing moves. */
export function plainSchedule({ tasks, dependencies, weekdays, holidays }, moved?: Set<string>) {
  const days = [];
  for (let day = 20_000; day < 22_500; day++) {
    const date = new Date(day * 86_400_000);
    if (weekdays.includes(date.getUTCDay() || 7) && !holidays.includes(date.toISOString().slice(0, 10)))
      days.push(day);
  }
  const byId = Object.fromEntries(tasks.map((task) => [task.id, task]));
  const isUnder = (task, id) => Boolean(task) && (task.id === id || isUnder(byId[task.parentId], id));
  const sidesOf = ({ from, to }) =>
    isUnder(byId[from], to) || isUnder(byId[to], from)
      ? [[byId[from]], [byId[to]]]
      : [from, to].map((id) => tasks.filter((task) => isUnder(task, id)));
  const inCycles = dependencies.filter((link) => {
    const reached = new Set([link]);
    for (const one of reached) {
      for (const next of dependencies) {
        if (!sidesOf(one)[1].some((task) => sidesOf(next)[0].includes(task))) continue;
        if (next === link) return true;
        reached.add(next);
      }
    }
    return false;
  });
  const binding = dependencies
    .filter((link) => !inCycles.includes(link))
    .map((link) => [link, ...sidesOf(link).map((side) => side.filter(({ dates }) => dates))])
    .filter(([, before, after]) => before.length > 0 && after.length > 0);

  const dated = tasks.filter(({ dates }) => dates);
  const each = (value) => Object.fromEntries(dated.map((task) => [task.id, value(task)]));
  const own = each(({ dates }) => days.findIndex((day) => day >= dates.start));
  const length = each(
    ({ dates }) => days.filter((day) => day >= dates.start && day <= dates.end).length || 1,
  );
  const edge = (starts, { id }, letter) => starts[id] + (letter === 'F' ? length[id] : 0);
  const waitedFor = (starts, { type }, before) =>
    type[0] === 'F' ? before : before.filter((a) => before.every((b) => starts[a.id] <= starts[b.id]));
  const pairs = (starts) =>
    binding.flatMap(([link, before, after]) =>
      waitedFor(starts, link, before).flatMap((a) => after.map((b) => ({ link, a, b, before }))),
    );
  const shortfall = (starts, { link, a, b }) =>
    edge(starts, a, link.type[0]) + link.lag - edge(starts, b, link.type[1]);

  const early = { ...own };
  const counts = ({ before }) => !moved || before.some(({ id }) => moved.has(id) || early[id] > own[id]);
  const canMove = ({ id, done, dates }) => !done && !dates.sprintId && !moved?.has(id);
  for (let pair; (pair = pairs(early).find((p) => counts(p) && canMove(p.b) && shortfall(early, p) > 0));)
    early[pair.b.id] += shortfall(early, pair);
  const finish = Math.max(...dated.map((task) => edge(early, task, 'F')));
  const late = each(({ id }) => finish - length[id]);
  for (let pair; (pair = pairs(early).find((p) => shortfall(late, p) > 0));)
    late[pair.a.id] -= shortfall(late, pair);

  const barAt = (starts, id) => ({ start: days[starts[id]], end: days[starts[id] + length[id] - 1] });
  const inOneSprint = ({ a, b }) => a.dates.sprintId && a.dates.sprintId === b.dates.sprintId;
  const broken = pairs(own).filter((p) => shortfall(own, p) > 0 && !p.b.done && !inOneSprint(p));
  return {
    finish: days[finish - 1],
    inCycles,
    broken,
    conflicts: [...new Set(broken.map(({ link }) => link))],
    figures: each(({ id, dates, done }) => ({
      dates,
      earliest: barAt(early, id),
      latest: barAt(late, id),
      totalFloat: late[id] - early[id],
      critical: late[id] <= early[id] && !done,
    })),
    moves: Object.fromEntries(
      dated.filter(({ id }) => early[id] > own[id]).map(({ id }) => [id, barAt(early, id)]),
    ),
  };
}
