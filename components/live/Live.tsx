import { type ComponentChildren, type ComponentType, createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Joint } from '../../src/lesson/joint.ts';
import type { JointStore } from '../../src/state/joint-store.ts';
import { storeFor } from '../../src/state/stores.ts';
import { watch, whenSeen } from '../../src/state/when-seen.ts';

export interface LiveJoint {
  store: JointStore;
  joint: Joint;
}

export const JointContext = createContext<LiveJoint | undefined>(undefined);

/** The store and the joint of the nearest `Live`. */
export function useJoint(): LiveJoint {
  const live = useContext(JointContext);
  if (!live) throw new Error('This widget must be inside <Live>.');
  return live;
}

interface LiveProps {
  store: JointStore;
  /** The joint of the first render. A widget that was built into the page must start as printed, to match its HTML. */
  from?: Joint;
  /** Never wait, even when off screen. */
  eager?: boolean;
  /** For a widget that costs many analyses: on a large joint it waits for a pause in the edits. */
  heavy?: boolean;
  /** Always wait for a pause in the edits. */
  slow?: boolean;
  class?: string;
  children: ComponentChildren;
}

const MANY_BOLTS = 16;

/** Gives its children the store's joint, holding it back while they are off screen. */
export function Live({ store, from, eager, heavy, slow, class: className, children }: LiveProps) {
  const [joint, setJoint] = useState(from ?? store.joint.peek());
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    if (eager) return store.joint.subscribe(setJoint);
    const unwatch = watch(element);
    const unsubscribe = store.joint.subscribe((next) =>
      whenSeen(element, () => setJoint(next), slow || (heavy && next.calculation.bolts.length > MANY_BOLTS)),
    );
    return () => {
      unsubscribe();
      unwatch();
    };
  }, [store]);
  const live = useMemo(() => ({ store, joint }), [store, joint]);
  return (
    <div ref={box} class={className}>
      <JointContext.Provider value={live}>{children}</JointContext.Provider>
    </div>
  );
}

/** Makes a widget into an Astro island, which finds its store by the example's id. */
export function island<Props extends object>(
  Widget: ComponentType<Props>,
  options: Pick<LiveProps, 'eager' | 'heavy' | 'class'> = {},
) {
  return function Island(props: Props & { example: string }) {
    const store = storeFor(props.example);
    return (
      <Live store={store} from={store.printed} {...options} class={`widget not-content ${options.class ?? ''}`}>
        <Widget {...props} />
      </Live>
    );
  };
}

/** Props that make an element light up its step in the drawing while pointed at or focused. */
export function spotlightOn({ spotlight }: JointStore, stepId: string) {
  const light = () => {
    spotlight.value = stepId;
  };
  const dim = ({ relatedTarget }: MouseEvent | FocusEvent) => {
    // On a phone, the reader taps a step and then opens the drawing to see it.
    const opensDrawing = (relatedTarget as Element | null)?.closest?.('.panel-tabs');
    if (spotlight.peek() === stepId && !opensDrawing) spotlight.value = undefined;
  };
  // A widget may start with the pointer already on it, too late for `mouseenter`.
  return { onMouseOver: light, onMouseLeave: dim, onFocusIn: light, onFocusOut: dim };
}
