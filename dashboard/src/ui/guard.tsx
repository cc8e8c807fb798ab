import { Component, type ReactNode } from "react";
import { Notice } from "./badge.js";

/** Catches a page's rendering error, so that the navigation and the other pages still work. */
export class Guard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    return (
      <div className="page">
        <Notice tone="bad">
          This page could not be shown ({error.message}). Reload to try again.
        </Notice>
      </div>
    );
  }
}
