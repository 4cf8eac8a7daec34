import type { Setting, SettingGroup } from "@clearbatch/intake";
import type { ComponentProps, ReactNode } from "react";
import { InputField, SelectField, TextAreaField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { Tag } from "../ui/tag.tsx";

function Origin({ setting: { value, original, takes } }: { setting: Setting }): ReactNode {
  if (!value && !original?.value) return null;
  if (original?.value === value)
    return original.fromGuide ? <Tag>From the guide</Tag> : <Tag tone="warning">Our default</Tag>;
  const was = (takes.kind === "choice" && new Map(takes.options).get(original?.value ?? "")) || original?.value;
  return (
    <>
      <Tag tone="info">Set by your agency</Tag>
      {original && <small>{`${original.fromGuide ? "The guide" : "Our default"}: ${was || "none"}`}</small>}
    </>
  );
}

function SettingField({ setting }: { setting: Setting }): ReactNode {
  const { name, label, hint, value, takes } = setting;
  const field = { name, label, hint, defaultValue: value };
  const long = takes.kind === "text" && takes.long;
  return (
    <div className={`setting setting--${long ? "long" : takes.kind}`}>
      {takes.kind === "choice" ? (
        <SelectField {...field} options={takes.options} />
      ) : long ? (
        <TextAreaField {...field} />
      ) : (
        <InputField {...field} inputMode={takes.kind === "number" ? "decimal" : undefined} autoComplete="off" />
      )}
      <div>
        <Origin setting={setting} />
      </div>
    </div>
  );
}

interface Props extends Pick<ComponentProps<typeof Form>, "action" | "submit"> {
  groups: (SettingGroup & { inWords?: string })[];
  /** The fields start afresh when it changes. */
  revision: string;
}

/** A draft's values, each marked as the guide's, our default or the agency's. */
export function SettingsForm({ groups, revision, ...form }: Props): ReactNode {
  return (
    <Form {...form} className="form settings">
      {groups.map(({ heading, inWords, settings }) => (
        <fieldset key={revision + settings[0]?.name} className="usa-fieldset">
          <legend>{heading}</legend>
          {inWords && <p>{inWords}</p>}
          <div className="settings__fields">
            {settings.map((setting) => (
              <SettingField key={setting.name} setting={setting} />
            ))}
          </div>
        </fieldset>
      ))}
    </Form>
  );
}
