// Plays the MIDI syscalls' notes. Each of General MIDI's sixteen families is a plain wave, and no sampled instrument.

import type { Frame } from "../worker/protocol.ts";

type Voice = readonly [wave: OscillatorType, fades: boolean];

const VOICES: readonly Voice[] = [
  ["triangle", true], // Piano
  ["sine", true], // Chromatic percussion
  ["sine", false], // Organ
  ["sawtooth", true], // Guitar
  ["triangle", true], // Bass
  ["sawtooth", false], // Strings
  ["sawtooth", false], // Ensemble
  ["square", false], // Brass
  ["square", false], // Reed
  ["sine", false], // Pipe
  ["square", false], // Synth lead
  ["triangle", false], // Synth pad
  ["triangle", false], // Synth effects
  ["sawtooth", true], // Ethnic
  ["square", true], // Percussion
  ["sawtooth", true], // Sound effects
];
/** Notes come with frames, so each is put off by more than a frame takes, which keeps their rhythm. */
const LATENCY_SECONDS = 0.08;
const EDGE_SECONDS = 0.01;
const LOUDEST = 0.2;
const MAX_SOUNDING = 32;

export class Synthesiser {
  private context: AudioContext | undefined = undefined;
  private readonly sounding = new Set<OscillatorNode>();

  play({ pitch, milliseconds, instrument, volume, time }: Frame["notes"][number]): void {
    if (this.sounding.size >= MAX_SOUNDING) return;
    this.context ??= new AudioContext();
    const { context } = this;
    const [type, fades] = VOICES[instrument >> 3] ?? ["sine", false];
    const start = context.currentTime + Math.max(0, LATENCY_SECONDS - (Date.now() - time) / 1000);
    const end = start + Math.max(milliseconds / 1000, 2 * EDGE_SECONDS);
    const level = (LOUDEST * volume) / 127;
    const oscillator = new OscillatorNode(context, { type, frequency: 440 * 2 ** ((pitch - 69) / 12) });
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(level, start + EDGE_SECONDS)
      .linearRampToValueAtTime(fades ? level / 4 : level, end - EDGE_SECONDS)
      .linearRampToValueAtTime(0, end);
    oscillator.connect(envelope).connect(context.destination);
    oscillator.onended = () => this.sounding.delete(oscillator);
    this.sounding.add(oscillator);
    oscillator.start(start);
    oscillator.stop(end);
  }

  silence(): void {
    for (const oscillator of this.sounding) oscillator.stop();
  }
}
