import { Component, type ReactNode, Suspense } from 'react';

interface BoundaryProps {
  /** Shown once the children have crashed. */
  fallback: ReactNode;
  /** Shown while they suspend. */
  loading?: ReactNode;
  /** The children get another try when this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

interface BoundaryState {
  crashed: boolean;
  resetKey?: unknown;
}

/** Keeps a module's component from taking the page with it. React writes the error to the console. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { crashed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError() {
    return { crashed: true };
  }

  static getDerivedStateFromProps({ resetKey }: BoundaryProps, state: BoundaryState) {
    return resetKey === state.resetKey ? null : { crashed: false, resetKey };
  }

  override render() {
    const { fallback, loading, children } = this.props;
    return this.state.crashed ? fallback : <Suspense fallback={loading}>{children}</Suspense>;
  }
}
