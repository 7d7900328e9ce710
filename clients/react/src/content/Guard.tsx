import type { Item } from '@platform-cms/core/content';
import { Component, type ReactNode, Suspense, useSyncExternalStore } from 'react';
import { useRuntime } from './runtime';

interface GuardProps {
  item: Item;
  fallback: ReactNode;
  children: ReactNode;
}

interface BoundaryState {
  item?: Item;
  crashed?: boolean;
}

class Boundary extends Component<GuardProps & { onError: (error: unknown, item: Item) => void }, BoundaryState> {
  override state: BoundaryState = {};

  /** Another item gets another try, as when an editor mends it in a preview. */
  static getDerivedStateFromProps({ item }: GuardProps, state: BoundaryState) {
    return item === state.item ? null : { item, crashed: state.item === undefined && state.crashed };
  }

  static getDerivedStateFromError() {
    return { crashed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error, this.props.item);
  }

  override render() {
    return this.state.crashed ? this.props.fallback : this.props.children;
  }
}

const never = () => () => {};

/** In a browser, a suspended item is only waiting for its code or data. */
function OnServer({ children }: { children: ReactNode }) {
  return useSyncExternalStore(
    never,
    () => null,
    () => children,
  );
}

/** Keeps a crash to one item. A server runs no error boundary, but draws the nearest suspense boundary's fallback. */
export function Guard({ item, fallback, children }: GuardProps) {
  return (
    <Boundary item={item} fallback={fallback} onError={useRuntime().onError}>
      <Suspense fallback={<OnServer>{fallback}</OnServer>}>{children}</Suspense>
    </Boundary>
  );
}
