import { areSame } from '../hooks/memo';
import type { ErrorInfo } from '../reconciler/instance';
import type { Props } from '../values';
import { Component } from './classes';

export interface BoundaryProps extends Props {
  fallback?: unknown;
  resetKeys?: readonly unknown[];
  onError?(error: unknown, info: ErrorInfo): void;
  onReset?(): void;
}

export interface State extends Props {
  caught: { error: unknown } | null;
}

/** A function, so that a build which does not use it can leave it out. */
export function defineErrorBoundary() {
  return class ErrorBoundary extends Component {
    static displayName = 'ErrorBoundary';
    declare props: BoundaryProps;
    declare setState: (state: State) => void;
    override state: State = { caught: null };

    static getDerivedStateFromError(error: unknown): State {
      return { caught: { error } };
    }

    retry = (): void => {
      if (!this.state.caught) return;
      this.props.onReset?.();
      this.setState({ caught: null });
    };

    override componentDidCatch(error: unknown, info: ErrorInfo): void {
      this.props.onError?.(error, info);
    }

    override componentDidUpdate({ resetKeys: before = [] }: BoundaryProps, { caught }: State): void {
      const { resetKeys: now = [] } = this.props;
      // The keys that came with the error do not reset it.
      if (caught && (before.length !== now.length || !areSame(before, now))) this.retry();
    }

    override render(): unknown {
      const { children, fallback } = this.props;
      const { caught } = this.state;
      if (!caught) return children;
      return typeof fallback === 'function' ? fallback(caught.error, this.retry) : fallback;
    }
  };
}
