import { queryOptions } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import { modelStaleTime } from '../model/contentTypes';

export interface Feature {
  name: string;
  title: string;
  description: string | null;
  icon: string | null;
  dependencies: string[];
  documents: string[];
  forms: string[];
  objects: string[];
  extends: string[];
  layouts: { name: string; label: string; types: string[] | null }[];
  blocks: { name: string; label: string; families: string[] }[];
  api: string[];
}

export interface PlaygroundType {
  name: string;
  label: string;
  featureTitle: string;
  layouts: { name: string; label: string; isDefault: boolean }[];
  example: object | null;
}

export const featuresQuery = queryOptions({
  queryKey: ['features'],
  staleTime: modelStaleTime,
  queryFn: () =>
    graphql<{ features: Feature[]; playground: Pick<PlaygroundType, 'name' | 'label'>[] }>(`query Features {
      features {
        name title description icon dependencies documents forms objects extends api
        layouts { name label types } blocks { name label families }
      }
      playground { name label }
    }`),
});

export const playgroundQuery = queryOptions({
  queryKey: ['playground'],
  staleTime: modelStaleTime,
  async queryFn() {
    const query =
      'query Playground { playground { name label featureTitle layouts { name label isDefault } example } }';
    return (await graphql<{ playground: PlaygroundType[] }>(query)).playground;
  },
});

/** The item that these values would give. Nothing is stored. */
export async function previewItem(type: string, data: object | null, depth: number, signal?: AbortSignal) {
  const query = `query PlaygroundItem($type: String!, $data: JSON, $depth: Int!) {
    item: previewEntry(type: $type, data: $data, depth: $depth)
  }`;
  return (await graphql<{ item: Record<string, unknown> }>(query, { type, data, depth }, signal)).item;
}
