/** The system's alarm clock, which starts a closed app. The alarms themselves are in the applet's storage. Times are as `Date.now()` gives them. */
export interface AlarmService {
  /** False if alarms ring only while the app is running. */
  readonly startsApp: boolean;
  /** Replaces the times that were given under this name. */
  schedule(name: string, times: readonly number[]): Promise<void>;
  /** Reports each time that has come, while the app runs. Returns the function that stops it. */
  watch(listener: (time: number) => void): () => void;
}
