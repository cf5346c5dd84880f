import {
  resultOf,
  bringToFront,
  kaiosNavigator,
  onSystemMessage,
  registerWorker,
  type DomRequest,
} from "../device/kaios.js";
import type { AlarmService } from "./service.js";

/** What each of our alarms carries. The system keeps it, so it has a version. */
interface AlarmData {
  readonly format: 1;
  readonly responder: string;
  readonly time: number;
}

interface SystemAlarm {
  readonly id: number;
  readonly data?: Partial<AlarmData> | null;
}

interface Manager {
  getAll(): Promise<SystemAlarm[]>;
  add(alarm: { date: Date; data: AlarmData; ignoreTimezone: boolean }): Promise<unknown>;
  remove(id: number): void;
}

interface Managers {
  alarmManager: Manager;
  mozAlarms: {
    getAll(): DomRequest<SystemAlarm[]>;
    add(date: Date, zone: "honorTimezone", data: AlarmData): DomRequest<unknown>;
    remove(id: number): void;
  };
}

interface Subscriber {
  systemMessageManager: { subscribe(name: string): Promise<unknown> };
}

function findManager(): Manager | undefined {
  const { mozAlarms, b2g } = kaiosNavigator<Managers>();
  if (!mozAlarms) return b2g?.alarmManager;
  return {
    getAll: () => resultOf(mozAlarms.getAll()),
    add: ({ date, data }) => resultOf(mozAlarms.add(date, "honorTimezone", data)),
    remove: (id) => mozAlarms.remove(id),
  };
}

export function detectAlarms(): AlarmService | undefined {
  const manager = findManager();
  if (!manager) return undefined;
  return {
    startsApp: true,
    async schedule(name, times) {
      if (kaiosNavigator().b2g && times.length > 0)
        await ((await registerWorker()) as unknown as Subscriber).systemMessageManager.subscribe("alarm");
      const missing = new Set(times);
      for (const { id, data } of await manager.getAll())
        if (data?.responder === name && !missing.delete(data.time ?? NaN)) manager.remove(id);
      for (const time of missing) {
        const data = { format: 1, responder: name, time } as const;
        await manager.add({ date: new Date(time), data, ignoreTimezone: false });
      }
    },
    watch: (listener) =>
      onSystemMessage("alarm", ({ data }: SystemAlarm) => {
        if (data?.responder === undefined || data.time === undefined) return;
        bringToFront();
        listener(data.time);
      }),
  };
}
