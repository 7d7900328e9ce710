// The page that bench/forms types into: the React defaults, counting each field that is drawn.
import { createForm } from '@platform-cms/core';
import { defaultRenderers, Form } from '@platform-cms/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const fieldsPerSection = 10;

/** Every field has three checks. `field0` feeds a computed field, and decides whether another is shown. */
function definitionOf(size) {
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  const checks = { required: undefined, minLength: 2, maxLength: 5000 };
  const sectionAt = (start) => ({
    kind: 'section',
    title: `From ${start}`,
    children: names.slice(start, start + fieldsPerSection).map((path) => ({ kind: 'field', path })),
  });
  return {
    name: 'bench',
    label: 'Bench',
    kind: 'form',
    locale: 'en',
    format: { decimal: '.', group: ',', date: 'MM/dd/yyyy' },
    context: {},
    clientContext: [],
    messages: {},
    validateOn: ['change', 'blur'],
    columns: [],
    objects: {},
    fields: names.map((name) => ({ name, label: name, type: 'text', scalar: 'String', list: false })),
    rules: [
      ...names.flatMap((target) =>
        Object.entries(checks).map(([keyword, value]) => ({
          effect: 'check',
          target,
          keyword,
          code: keyword,
          message: keyword,
          value,
        })),
      ),
      { effect: 'set', target: 'field1', value: { upper: { var: 'field0' } } },
      { effect: 'show', target: 'field2', when: { '!!': { var: 'field0' } } },
    ],
    layout: Array.from({ length: size / fieldsPerSection }, (_, index) => sectionAt(index * fieldsPerSection)),
  };
}

const { Wrapper } = defaultRenderers.parts;
window.drawn = [];

function CountingWrapper(props) {
  window.drawn.push(props.state.path);
  return createElement(Wrapper, props);
}

window.showForm = (size) => {
  const renderers = defaultRenderers.with({ Wrapper: CountingWrapper });
  createRoot(document.querySelector('main')).render(
    createElement(Form, { form: createForm(definitionOf(size)), renderers }),
  );
};
