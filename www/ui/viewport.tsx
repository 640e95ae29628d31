/** A box that tells its content how large it is, so that figures are drawn at their real size. */

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../views/drawing";

interface Props {
  name: string;
  /** The height it takes unless the page has more or less room to share out. */
  height: number;
  children(size: Size): ComponentChildren;
}

export function Viewport({ name, height, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const measure = (): void => {
      const next = { width: element.clientWidth, height: element.clientHeight - 1 };
      if (next.width === 0) return;
      setSize((old) => (old?.width === next.width && old.height === next.height ? old : next));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class={`viewport viewport-${name}`} style={{ height: `${height}px` }}>
      <div class="scroller" ref={box}>
        {size && children(size)}
      </div>
    </div>
  );
}
