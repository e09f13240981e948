/** The names that count as images. What a file holds is told from its content. */
export const IMAGE_NAME = /\.(png|jpe?g|gif)$/i;

/** The name of the settings file in a project's or a sprite's folder. */
export const CONF_NAME = "sprite.conf";
