export interface WakeLockService {
  /** Keeps the screen on. Resolves to the function that lets go, and calls `onLost` if the system takes the lock away. */
  request(onLost: () => void): Promise<() => void>;
}
