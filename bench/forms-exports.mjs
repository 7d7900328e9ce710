// What bench/forms weighs: everything that the two packages export.
export * from '@platform-cms/core';
export * from '@platform-cms/react';
