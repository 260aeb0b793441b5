import { useEffect, useState } from 'react';

const TALLEST = 300;
const SHORTEST = 160;
/** The control's own padding, and a gap on either side of the menu. */
const MARGIN = 28;

interface MenuRoom {
  menuPlacement: 'top' | 'bottom';
  maxMenuHeight: number;
}

/** Atlaskit places a menu by its height on opening, so one that is filled later would run off the screen. */
export function useMenuRoom(inputId: string, isOpen: boolean): MenuRoom {
  const [room, setRoom] = useState<MenuRoom>({ menuPlacement: 'bottom', maxMenuHeight: TALLEST });
  useEffect(() => {
    if (!isOpen) return undefined;
    // A frame later, the panel around the input has been put in its place.
    const frame = requestAnimationFrame(() => {
      const box = document.getElementById(inputId)?.getBoundingClientRect();
      if (!box) return;
      const [above, below] = [box.top - MARGIN, window.innerHeight - box.bottom - MARGIN];
      const opensUp = below < SHORTEST && above > below;
      setRoom({
        menuPlacement: opensUp ? 'top' : 'bottom',
        maxMenuHeight: Math.min(TALLEST, opensUp ? above : below),
      });
    });
    return () => cancelAnimationFrame(frame);
  }, [inputId, isOpen]);
  return room;
}
