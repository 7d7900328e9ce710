<script>
const { field } = $props();
</script>

{#if $field.visible}
  <label for={field.id}>{$field.look.label}</label>
  <input id={field.id} value={$field.text} oninput={(event) => field.input(event.currentTarget)} onblur={field.blurred} />
  {#each $field.errors as error (error.code)}
    <p>{error.message}</p>
  {/each}
{/if}
