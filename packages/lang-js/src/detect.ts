import type { Detection, Survey } from "@polyglint/core";

const CODE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export function detect(survey: Survey): Detection {
  return { use: survey.named(CODE).length > 0 ? "code" : "none" };
}
