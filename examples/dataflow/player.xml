<?xml version="1.0" encoding="UTF-8"?>
<!--
  A video player: a frame is parsed into 6 blocks, which are transformed, filtered and shown.
  Parsing sets the period, 1250. If the transform had one unit and not 8, it would: 6 * 700 = 4200.
-->
<sdf3 type="sdf" version="1.0">
  <applicationGraph name="player">
    <sdf name="player" type="Player">
      <actor name="parse" type="Parser">
        <port name="blocks" type="out" rate="6"/>
        <port name="stateIn" type="in" rate="1"/>
        <port name="stateOut" type="out" rate="1"/>
      </actor>
      <actor name="transform" type="Transform">
        <port name="in" type="in" rate="1"/>
        <port name="out" type="out" rate="1"/>
        <port name="take" type="in" rate="1"/>
        <port name="give" type="out" rate="1"/>
      </actor>
      <actor name="filter" type="Filter">
        <port name="in" type="in" rate="1"/>
        <port name="out" type="out" rate="1"/>
      </actor>
      <actor name="show" type="Display">
        <port name="blocks" type="in" rate="6"/>
      </actor>
      <channel name="parserState" srcActor="parse" srcPort="stateOut" dstActor="parse" dstPort="stateIn" initialTokens="1"/>
      <channel name="coefficients" srcActor="parse" srcPort="blocks" dstActor="transform" dstPort="in"/>
      <channel name="units" srcActor="transform" srcPort="give" dstActor="transform" dstPort="take" initialTokens="8"/>
      <channel name="samples" srcActor="transform" srcPort="out" dstActor="filter" dstPort="in"/>
      <channel name="pixels" srcActor="filter" srcPort="out" dstActor="show" dstPort="blocks"/>
    </sdf>
    <sdfProperties>
      <actorProperties actor="parse">
        <processor type="risc" default="true">
          <executionTime time="2500"/>
          <memory><stateSize max="4096"/></memory>
        </processor>
        <processor type="dsp" default="true">
          <executionTime time="1250"/>
          <memory><stateSize max="4096"/></memory>
        </processor>
      </actorProperties>
      <actorProperties actor="transform">
        <processor type="risc" default="true"><executionTime time="700"/></processor>
      </actorProperties>
      <actorProperties actor="filter">
        <processor type="risc" default="true"><executionTime time="100"/></processor>
      </actorProperties>
      <actorProperties actor="show">
        <processor type="risc" default="true"><executionTime time="300"/></processor>
      </actorProperties>
      <channelProperties channel="coefficients"><tokenSize sz="128"/></channelProperties>
      <channelProperties channel="samples"><tokenSize sz="64"/></channelProperties>
      <channelProperties channel="pixels"/>
      <graphProperties>
        <timeConstraints><throughput>0.0001</throughput></timeConstraints>
      </graphProperties>
    </sdfProperties>
  </applicationGraph>
</sdf3>
