"use client";

import { type ReactNode, useState } from "react";
import { ChoiceField, InputField } from "../ui/field.tsx";

export interface TypedContact {
  name: string;
  email: string;
  phone: string;
  topics: string[];
  notices: string[];
}

interface Props {
  contacts: TypedContact[];
  topics: string[];
  notices: [value: string, text: string][];
  most: number;
}

/** Each contact keeps its place in the form while the page is open, whatever is added, removed or saved. */
export function ContactList({ contacts, topics, notices, most }: Props): ReactNode {
  const [places, setPlaces] = useState<{ place: number; contact?: TypedContact; added?: boolean }[]>(() =>
    contacts.length > 0 ? contacts.map((contact, place) => ({ place, contact })) : [{ place: 0 }],
  );
  const free = Array.from({ length: most }, (_, place) => place).find((place) =>
    places.every((each) => each.place !== place),
  );
  return (
    <>
      {places.map(({ place, contact, added }, index) => (
        <fieldset key={place} className="panel contact">
          <legend>Contact {index + 1}</legend>
          <InputField
            name={`contact-${place}-name`}
            label="Name"
            defaultValue={contact?.name}
            autoComplete="off"
            autoFocus={added}
          />
          <InputField
            name={`contact-${place}-email`}
            label="Email address"
            type="email"
            defaultValue={contact?.email}
            autoComplete="off"
          />
          <InputField
            name={`contact-${place}-phone`}
            label="Phone (optional)"
            type="tel"
            defaultValue={contact?.phone}
            autoComplete="off"
          />
          {topics.length > 0 && (
            <ChoiceField
              type="checkbox"
              name={`contact-${place}-topics`}
              label="Answers for"
              options={topics.map((topic) => [topic, topic])}
              chosen={contact?.topics}
            />
          )}
          <ChoiceField
            type="checkbox"
            name={`contact-${place}-notices`}
            label="Gets an email when"
            options={notices}
            chosen={contact?.notices ?? notices.map(([topic]) => topic)}
          />
          {places.length > 1 && (
            <div className="actions">
              <button
                type="button"
                className="usa-button usa-button--unstyled"
                onClick={() => setPlaces(places.toSpliced(index, 1))}
              >
                Remove contact {index + 1}
              </button>
            </div>
          )}
        </fieldset>
      ))}
      {free !== undefined && (
        <button
          type="button"
          className="usa-button usa-button--outline"
          onClick={() => setPlaces([...places, { place: free, added: true }])}
        >
          Add another contact
        </button>
      )}
    </>
  );
}
