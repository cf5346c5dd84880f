import { createSignal } from "solid-js";
import { unsupported } from "./device-error.js";

/** A back end that has only some of a service's features. Cloud Phone must be asked, and answers later. */
export interface HasFeatures<Feature extends string> {
  supports(feature: Feature): boolean | Promise<boolean>;
}

export function createFeatures<Feature extends string, Service extends HasFeatures<Feature>>(
  service: Service | undefined,
) {
  const answers = new Map<Feature, () => boolean>();

  function ask(feature: Feature): () => boolean {
    const answer = service?.supports(feature) ?? false;
    const [isSupported, setSupported] = createSignal(answer === true);
    if (typeof answer !== "boolean") answer.then(setSupported, () => undefined);
    answers.set(feature, isSupported);
    return isSupported;
  }

  return {
    supports: (feature: Feature): boolean => (answers.get(feature) ?? ask(feature))(),
    /** Runs `work` if the feature is supported. It does so synchronously if it can, since browsers open windows and pickers only in answer to a key. */
    use: async <Result>(feature: Feature, action: string, work: (service: Service) => Promise<Result>) => {
      const answer = service?.supports(feature);
      if (!service || !(answer === true || (await answer))) throw unsupported(action);
      return work(service);
    },
  };
}

/** Whether a Cloud Phone client has a feature. A client that is too old to be asked has none of them. */
export const cloudPhoneHas = (name: string): Promise<boolean> | false =>
  (navigator as { hasFeature?: (name: string) => Promise<boolean> }).hasFeature?.(name) ?? false;
