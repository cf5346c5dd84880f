export interface NotificationContent {
  /** The text below the title. Default: none. */
  body?: string;
  /** Replaces an earlier notification with the same tag, and is what `onClick` gets. Default: its title. */
  tag?: string;
  /** The address of a picture. Default: the system's. */
  icon?: string;
}

export interface NotificationService {
  permission(): NotificationPermission;
  request(): Promise<NotificationPermission>;
  show(title: string, content: NotificationContent & { tag: string }): Promise<void>;
  close(tag: string): Promise<void>;
  /** Reports the tag of each one that the user opens. Returns the function that stops it. */
  watch(listener: (tag: string) => void): () => void;
}
