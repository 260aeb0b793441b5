import { element, find } from './element';
import { type FrameData, THEME_IDS } from './frame-data';

const SUGGESTIONS = 50;

type Choice = 'as' | 'theme' | 'frame';

/** A choice belongs to its tab, so that two tabs can be two people. A new tab starts from the latest. */
function remember(name: Choice, value: string): string {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(name, value);
  return value;
}

/** `?as=`, `?theme=` and `?frame=` choose too, and leave the address before the app sees it. */
function chosen(name: Choice): string | null {
  const url = new URL(location.href);
  const asked = url.searchParams.get(name);
  if (asked === null) return sessionStorage.getItem(name) ?? localStorage.getItem(name);
  url.searchParams.delete(name);
  history.replaceState(history.state, '', url);
  return asked;
}

export function setUpThemeSwitch(): void {
  const select = find<HTMLSelectElement>('#theme');
  const { dataset } = document.documentElement;
  const apply = (): void => void (dataset.colorMode = remember('theme', select.value));
  dataset.theme = THEME_IDS.map((id) => `${id}:${id}`).join(' ');
  select.value = chosen('theme') === 'dark' ? 'dark' : 'light';
  select.onchange = apply;
  apply();
}

/** Says whether frames are sized to their content. Choosing the other way reloads the page. */
export function setUpFrameSwitch(): boolean {
  const select = find<HTMLSelectElement>('#frame');
  select.value = remember('frame', chosen('frame') === 'content' ? 'content' : 'window');
  select.onchange = () => {
    remember('frame', select.value);
    location.reload();
  };
  document.body.dataset.frame = select.value;
  return select.value === 'content';
}

/** Gives the account id of the current user. Choosing another reloads the page. */
export function setUpUserSwitch(users: FrameData['users']): string {
  const input = find<HTMLInputElement>('#user');
  const label = ({ id, name }: FrameData['users'][number]): string => `${name} (${id})`;
  const wanted = chosen('as');
  const current = users.find(({ id }) => id === wanted) ?? users[0];
  const suggest = (): void => {
    const matches = users.map(label).filter((text) => text.toLowerCase().includes(input.value.toLowerCase()));
    find('#users').replaceChildren(
      ...matches.slice(0, SUGGESTIONS).map((value) => element('option', { value })),
    );
  };
  const switchTo = (user?: { id: string }): void => {
    if (!user) return;
    remember('as', user.id);
    location.reload();
  };
  input.value = input.placeholder = current ? label(current) : 'The site has no users';
  input.onfocus = () => {
    input.value = '';
    suggest();
  };
  input.onblur = () => (input.value = input.placeholder);
  input.oninput = () => {
    suggest();
    switchTo(users.find((user) => label(user) === input.value));
  };
  input.onkeydown = ({ key }) => {
    const typed = input.value.trim().toLowerCase();
    if (key !== 'Enter' || typed === '') return;
    const exact = users.find(({ id, name }) => [id.toLowerCase(), name.toLowerCase()].includes(typed));
    switchTo(exact ?? users.find((user) => label(user).toLowerCase().includes(typed)));
  };
  return remember('as', current?.id ?? '');
}
